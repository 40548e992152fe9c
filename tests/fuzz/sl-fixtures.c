/* What the fuzz targets share. */
#include "tests/fuzz/sl-fixtures.h"

#include "project/file/sl-file.h"
#include "protocol/families/sl-kit-table.h"
#include "tests/support/sl-test.h"

const char *const *
sl_fixtures_list_projects (void)
{
  static const char *const paths[] = { SOURCE_DIR "/resources/examples/pump-station.switchloom",
                                       SOURCE_DIR "/resources/examples/video-switcher.switchloom",
                                       SOURCE_DIR "/resources/examples/coffee-machine.switchloom",
                                       SOURCE_DIR "/tests/data/version-1-c1603h.switchloom",
                                       SOURCE_DIR "/tests/data/version-1-cl04r.switchloom",
                                       SOURCE_DIR "/tests/data/version-1-layers.switchloom",
                                       SOURCE_DIR "/tests/data/version-1-menus.switchloom",
                                       SOURCE_DIR "/tests/data/version-2.switchloom",
                                       NULL };

  return paths;
}

SlBuild *
sl_fixtures_get_build (const SlKit *kit)
{
  static GHashTable *builds;
  const char *trigger = sl_display_has_trigger (&kit->displays[0], SL_TRIGGER_TOP) ? "top" : "press";
  g_autofree char *body = NULL;

  if (builds == NULL)
    builds = g_hash_table_new (NULL, NULL);
  if (!g_hash_table_contains (builds, kit))
    {
      body = g_strdup_printf ("<page id='a'><frame><text>A</text></frame><link on='%s' to='b'/></page>"
                              "<page id='b'><frame ms='500'><text>B</text></frame>%s</page>",
                              trigger, sl_kit_has_timers (kit) ? "<link on='timer' to='a'/>" : "");
      g_hash_table_insert (builds, (gpointer) kit, sl_test_build (kit->id, body));
    }
  return g_hash_table_lookup (builds, kit);
}

void
sl_fixtures_add_seed (GPtrArray *seeds, guint kit_position, GBytes *body)
{
  GByteArray *seed = g_bytes_unref_to_array (g_bytes_ref (body));

  g_ptr_array_add (
      seeds, g_byte_array_free_to_bytes (g_byte_array_prepend (seed, (const guint8[]){ kit_position }, 1)));
}

GBytes *
sl_fixtures_split_input (GBytes *input, const SlKit **kit)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (input, &size);

  *kit = sl_kit_get (size > 0 ? data[0] % sl_kit_get_count () : 0);
  return g_bytes_new_from_bytes (input, MIN (size, 1), size - MIN (size, 1));
}

const char *
sl_fixtures_write (const char *name, GBytes *contents)
{
  const char *path = sl_test_path (name);

  g_assert_true (sl_file_write (path, contents, NULL));
  return path;
}

gboolean
sl_assert_explained (gboolean has_succeeded, const GError *error)
{
  if (has_succeeded)
    g_assert_no_error (error);
  else if (error == NULL || *error->message == '\0' || !g_utf8_validate (error->message, -1, NULL))
    g_error ("Refused with “%s”", error != NULL ? error->message : "no error");
  return has_succeeded;
}
