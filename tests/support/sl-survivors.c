/* Knows which of our objects are alive. */
#include "tests/support/sl-survivors.h"

#include <gio/gio.h>

static GHashTable *living;
G_LOCK_DEFINE_STATIC (living);

static void
on_finalized (gpointer object)
{
  G_LOCK (living);
  g_hash_table_remove (living, object);
  G_UNLOCK (living);
}

/* Every class inherits this, or chains up to it. */
static void
on_constructed (GObject *object)
{
  if (!g_str_has_prefix (G_OBJECT_TYPE_NAME (object), "Sl") || G_IS_APPLICATION (object))
    return;

  G_LOCK (living);
  g_hash_table_insert (living, object, (gpointer) G_OBJECT_TYPE_NAME (object));
  G_UNLOCK (living);
  g_object_set_data_full (object, "sl-survivor", object, on_finalized);
}

void
sl_survivors_init (void)
{
  living = g_hash_table_new (NULL, NULL);
  G_OBJECT_CLASS (g_type_class_ref (G_TYPE_OBJECT))->constructed = on_constructed;
}

char *
sl_survivors_list (void)
{
  GString *list = g_string_new (NULL);
  GHashTableIter iter;
  gpointer name;

  G_LOCK (living);
  for (g_hash_table_iter_init (&iter, living); g_hash_table_iter_next (&iter, NULL, &name);)
    g_string_append_printf (list, "%s ", (const char *) name);
  G_UNLOCK (living);
  return g_string_free (list, FALSE);
}
