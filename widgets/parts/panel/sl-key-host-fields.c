/* A key's ids, and the strings that it sends. */
#include "widgets/parts/panel/sl-key-host-fields.h"

#include "protocol/base/sl-hex.h"
#include "widgets/sl-field.h"

#include <glib/gi18n.h>

/* The second string is a toggle's for being turned off, or the chosen choice's. */
typedef enum
{
  FIRST,
  SECOND,
  N_STRINGS
} StringId;

struct _SlKeyHostFields
{
  SlPanelView parent_instance;

  AdwPreferencesGroup *group;
  GtkEditable *id_row;
  GtkEditable *group_row;
  GtkEditable *string_rows[N_STRINGS];
  GtkLabel *lengths[N_STRINGS];
};

G_DEFINE_FINAL_TYPE (SlKeyHostFields, sl_key_host_fields, SL_TYPE_PANEL_VIEW)

static SlPanelCursor *
get_cursor (GtkWidget *self)
{
  return sl_panel_view_get_cursor (SL_PANEL_VIEW (self));
}

/* NULL if the kit cannot send strings. */
static const SlSetting *
get_setting (GtkWidget *self)
{
  return sl_kit_get_press_string (sl_panel_cursor_get_project (get_cursor (self))->kit);
}

/* NULL if the key has no such string. */
static char **
locate_string (const SlPanelKey *key, int state, StringId id)
{
  if (id == FIRST)
    return (char **) &key->send;
  if (key->type == SL_KEY_TOGGLE)
    return (char **) &key->send_off;
  if (key->type == SL_KEY_CYCLE && state != SL_WHOLE_KEY && key->choices->len > 0)
    return &sl_panel_key_get_choice (key, state)->send;
  return NULL;
}

static char *
check_string (GtkWidget *self, const char *text)
{
  g_autoptr (GBytes) bytes = sl_hex_unescape (text);
  const SlSetting *setting = get_setting (self);

  if (bytes == NULL)
    return g_strdup (_ ("A string has ASCII characters and the escapes \\r, \\n, \\t, \\\\ and \\xNN"));
  if (setting != NULL && g_bytes_get_size (bytes) > setting->max)
    return g_strdup_printf (_ ("The controller holds up to %u bytes for a press"), setting->max);
  return sl_check_text_length (g_utf8_strlen (text, -1));
}

static void
commit_string (GtkWidget *self, StringId id, const char *text)
{
  SlPanelKey *key = sl_panel_cursor_begin_on_key (get_cursor (self), _ ("Change String"));
  char **place;

  if (key == NULL)
    return;

  place = locate_string (key, sl_panel_cursor_get_state (get_cursor (self)), id);
  g_free (*place);
  *place = *text != '\0' ? g_strdup (text) : NULL;
  sl_panel_cursor_end (get_cursor (self));
}

static void
commit_first (GtkWidget *self, const char *text)
{
  commit_string (self, FIRST, text);
}

static void
commit_second (GtkWidget *self, const char *text)
{
  commit_string (self, SECOND, text);
}

static void
show_lengths (SlKeyHostFields *self)
{
  const SlSetting *setting = get_setting (GTK_WIDGET (self));

  for (StringId id = 0; id < N_STRINGS; id++)
    {
      g_autoptr (GBytes) bytes = sl_hex_unescape (gtk_editable_get_text (self->string_rows[id]));
      g_autofree char *length = NULL;

      if (bytes != NULL && setting != NULL)
        length = g_strdup_printf (_ ("%u of %u"), (guint) g_bytes_get_size (bytes), setting->max);
      sl_label_show (self->lengths[id], length != NULL ? length : "");
    }
}

static char *
check_id (GtkWidget *self, const char *text)
{
  g_autoptr (GError) error = NULL;

  if (sl_project_check_key_id (sl_panel_cursor_get_project (get_cursor (self)),
                               sl_panel_cursor_get_card (get_cursor (self))->id, text, &error))
    return NULL;
  return g_strdup (error->message);
}

static void
commit_id (GtkWidget *self, const char *text)
{
  SlProject *project = sl_panel_cursor_begin (get_cursor (self), _ ("Change Identifier"));

  if (project == NULL)
    return;

  sl_project_change_key_id (project, sl_panel_cursor_get_card (get_cursor (self))->id,
                            sl_panel_cursor_get_key (get_cursor (self))->id, text);
  sl_panel_cursor_end (get_cursor (self));
}

static void
commit_group (GtkWidget *self, const char *text)
{
  SlProject *project = sl_panel_cursor_begin (get_cursor (self), _ ("Change Identifier"));

  if (project == NULL)
    return;

  sl_panel_rename_group (sl_project_edit_panel (project, sl_panel_cursor_get_card (get_cursor (self))->id),
                         sl_panel_cursor_get_key (get_cursor (self))->group, text);
  sl_panel_cursor_end (get_cursor (self));
}

static const char *
get_string_title (const SlPanelKey *key, StringId id)
{
  if (key->type == SL_KEY_TOGGLE)
    return id == FIRST ? _ ("Send When Turned On") : _ ("Send When Turned Off");
  return id == FIRST ? _ ("Send on Press") : _ ("Send Instead for This Choice");
}

/* Where the kit cannot send it, a string is shown only so that it can be cleared. */
static void
show_string (SlKeyHostFields *self, const SlPanelKey *key, StringId id, gboolean is_alone)
{
  char **place = locate_string (key, sl_panel_cursor_get_state (get_cursor (GTK_WIDGET (self))), id);
  const char *text = place != NULL && *place != NULL ? *place : "";
  gboolean is_of_use = get_setting (GTK_WIDGET (self)) != NULL || *text != '\0';

  sl_field_show (self->string_rows[id], text);
  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (self->string_rows[id]), get_string_title (key, id));
  gtk_widget_set_visible (GTK_WIDGET (self->string_rows[id]), is_alone && place != NULL && is_of_use);
}

static void
sl_key_host_fields_update (SlPanelView *view, SlPanelCursor *cursor)
{
  SlKeyHostFields *self = SL_KEY_HOST_FIELDS (view);
  const SlPanelKey *key = sl_panel_cursor_get_key (cursor);
  gboolean is_alone = sl_panel_cursor_count_keys (cursor) == 1;
  g_autofree char *description = NULL;
  gboolean has_group;

  if (key == NULL)
    return;

  has_group = key->type == SL_KEY_RADIO && key->group != NULL;
  sl_field_show (self->id_row, key->id);
  sl_field_show (self->group_row, has_group ? key->group : "");
  for (StringId id = 0; id < N_STRINGS; id++)
    show_string (self, key, id, is_alone);
  show_lengths (self);

  if (get_setting (GTK_WIDGET (self)) != NULL)
    description = g_markup_escape_text (_ ("In a string, \\r, \\n, \\t and \\xNN are one byte each."), -1);
  else
    description =
        g_markup_printf_escaped (_ ("The %s cannot send strings. A host is still told of each press."),
                                 sl_panel_cursor_get_project (cursor)->kit->name);
  adw_preferences_group_set_description (self->group, is_alone ? description : "");

  gtk_widget_set_visible (GTK_WIDGET (self->id_row), is_alone);
  gtk_widget_set_visible (GTK_WIDGET (self->group_row), has_group);
  gtk_widget_set_visible (GTK_WIDGET (self), is_alone || has_group);
}

static void
sl_key_host_fields_class_init (SlKeyHostFieldsClass *klass)
{
  SL_PANEL_VIEW_CLASS (klass)->update = sl_key_host_fields_update;
}

static GtkEditable *
add_row (SlKeyHostFields *self, const char *title, const SlFieldRules *rules)
{
  GtkWidget *row = g_object_new (ADW_TYPE_ENTRY_ROW, "title", title, NULL);

  sl_field_set_up (GTK_EDITABLE (row), rules, GTK_WIDGET (self));
  adw_preferences_group_add (self->group, row);
  return GTK_EDITABLE (row);
}

static void
sl_key_host_fields_init (SlKeyHostFields *self)
{
  static const SlFieldRules string_rules[N_STRINGS] = { { check_string, commit_first },
                                                        { check_string, commit_second } };
  static const SlFieldRules id_rules = { check_id, commit_id };
  static const SlFieldRules group_rules = { check_id, commit_group };

  self->group = g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", _ ("For the Host"), NULL);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->group));

  for (StringId id = 0; id < N_STRINGS; id++)
    {
      self->string_rows[id] = add_row (self, _ ("Send on Press"), &string_rules[id]);
      self->lengths[id] = GTK_LABEL (gtk_label_new (NULL));
      gtk_widget_add_css_class (GTK_WIDGET (self->lengths[id]), "dim-label");
      adw_entry_row_add_suffix (ADW_ENTRY_ROW (self->string_rows[id]), GTK_WIDGET (self->lengths[id]));
      g_signal_connect_swapped (self->string_rows[id], "changed", G_CALLBACK (show_lengths), self);
    }
  self->id_row = add_row (self, _ ("Identifier"), &id_rules);
  self->group_row = add_row (self, _ ("Identifier of the Group"), &group_rules);
}
