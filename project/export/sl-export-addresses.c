/* Writes the address of each page for host programs, as a C header and as JSON. */
#include "project/export/sl-export.h"

#include "project/expand/sl-design.h"
#include "project/model/sl-places.h"
#include "project/sl-macro-name.h"

#include <string.h>

/* @taken is the set of the names so far, and owns the new one. */
static const char *
make_macro_name (GHashTable *taken, const char *id, const char *display)
{
  g_autofree char *stem = sl_macro_name_new (id, display);
  char *name = g_strdup (stem);

  for (guint n = 2; g_hash_table_contains (taken, name); n++)
    {
      g_free (name);
      name = g_strdup_printf ("%s_%u", stem, n);
    }
  g_hash_table_add (taken, name);
  return name;
}

/* Nothing is left that could end a comment, open one, form a trigraph or join lines. */
static void
append_comment (GString *header, const char *text)
{
  g_string_append (header, " /* ");
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      if (!g_unichar_isprint (character) || g_unichar_iszerowidth (character) ||
          (character < 0x80 && strchr ("*?\\", *at) != NULL))
        g_string_append_printf (header, "<U+%04X>", character);
      else
        g_string_append_unichar (header, character);
    }
  g_string_append (header, " */\n");
}

static gboolean
is_elsewhere_on (const SlBuiltPage *built, const SlDisplay *display)
{
  return built->addresses[display->number] != 0 &&
         built->addresses[display->number] != sl_built_page_get_address (built);
}

static void
append_macro (GString *header, GHashTable *taken, const char *id, const SlBuiltPage *built)
{
  g_string_append_printf (header, "#define %s 0x%04X", make_macro_name (taken, id, NULL),
                          sl_built_page_get_address (built));
  append_comment (header, sl_page_get_title (built->page));
}

static void
append_pages (GString *header, GHashTable *taken, const SlBuild *build, gboolean are_worked_out)
{
  for (const SlBuiltPage *built = build->pages; built < build->pages + build->n_pages; built++)
    if ((built->page->wishes.owner != NULL) == are_worked_out)
      append_macro (header, taken, built->page->id, built);
}

/* The aliases and the ids of parts, where they lead anywhere. */
static GPtrArray *
list_other_names (const SlBuild *build)
{
  const SlProject *design = sl_expansion_get_design (build->expansion);
  GPtrArray *names = sl_id_table_list (design->aliases);

  for (guint i = 0; i < design->pages->len; i++)
    if (sl_project_get_page (design, i)->part != NULL)
      g_ptr_array_add (names, (gpointer) sl_project_get_page (design, i)->id);
  for (guint i = names->len; i-- > 0;)
    if (sl_build_find_target (build, names->pdata[i]) == NULL)
      g_ptr_array_remove_index (names, i);
  return names;
}

GBytes *
sl_export_header (const SlBuild *build)
{
  const SlKit *kit = sl_memory_get_kit (build->memory);
  g_autoptr (GHashTable) taken = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GPtrArray) names = list_other_names (build);
  GString *header = g_string_new (SL_EXPORT_HEADER_NOTICE
                                  "\n\n#ifndef SWITCHLOOM_ADDRESSES_H\n#define SWITCHLOOM_ADDRESSES_H\n\n");

  /* In this order, so that adding a part takes no name that a host program uses already. */
  append_pages (header, taken, build, FALSE);
  for (guint i = 0; i < names->len; i++)
    append_macro (header, taken, names->pdata[i], sl_build_find_target (build, names->pdata[i]));
  append_pages (header, taken, build, TRUE);
  /* After all the pages, so that no copy takes a page's name. */
  for (const SlBuiltPage *built = build->pages; built < build->pages + build->n_pages; built++)
    for (const SlDisplay *display = kit->displays; display < kit->displays + kit->n_displays; display++)
      if (is_elsewhere_on (built, display))
        g_string_append_printf (header, "#define %s 0x%04X\n",
                                make_macro_name (taken, built->page->id, display->id),
                                built->addresses[display->number]);
  return g_string_free_to_bytes (g_string_append (header, "\n#endif\n"));
}

void
sl_json_set_address (JsonObject *object, const char *name, guint address)
{
  g_autofree char *text = g_strdup_printf ("%04X", address);

  json_object_set_string_member (object, name, text);
}

static JsonObject *
describe_page (const SlKit *kit, const SlBuiltPage *built)
{
  JsonObject *object = json_object_new ();
  JsonObject *copies = json_object_new ();

  json_object_set_string_member (object, "id", built->page->id);
  json_object_set_string_member (object, "name", sl_page_get_title (built->page));
  json_object_set_string_member (object, "display", sl_kit_get_display (kit, built->page->display)->id);
  sl_json_set_address (object, "address", sl_built_page_get_address (built));
  json_object_set_int_member (object, "length", built->n_addresses);
  for (const SlDisplay *display = kit->displays; display < kit->displays + kit->n_displays; display++)
    if (is_elsewhere_on (built, display))
      sl_json_set_address (copies, display->id, built->addresses[display->number]);
  json_object_set_object_member (object, "copies", copies);
  return object;
}

static void
add_other_names (JsonObject *object, const SlBuild *build)
{
  g_autoptr (GPtrArray) names = list_other_names (build);
  JsonObject *aliases;

  if (names->len == 0)
    return;

  aliases = json_object_new ();
  for (guint i = 0; i < names->len; i++)
    json_object_set_string_member (aliases, names->pdata[i],
                                   sl_build_find_target (build, names->pdata[i])->page->id);
  json_object_set_object_member (object, "aliases", aliases);
}

GBytes *
sl_export_json (const SlBuild *build)
{
  const SlKit *kit = sl_memory_get_kit (build->memory);
  g_autoptr (JsonNode) root = json_node_new (JSON_NODE_OBJECT);
  JsonObject *object = json_object_new ();
  JsonArray *pages = json_array_new ();
  g_autofree char *text = NULL;

  for (guint i = 0; i < build->n_pages; i++)
    json_array_add_object_element (pages, describe_page (kit, &build->pages[i]));
  json_object_set_string_member (object, "kit", kit->id);
  json_object_set_array_member (object, "pages", pages);
  add_other_names (object, build);
  json_node_take_object (root, object);
  text = json_to_string (root, TRUE);
  return g_string_free_to_bytes (g_string_append_c (g_string_new (text), '\n'));
}
