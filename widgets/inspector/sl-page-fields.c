/* The rules and handlers of the fields that pages and parts share. */
#include "widgets/inspector/sl-page-fields.h"

#include "project/model/sl-links.h"
#include "project/model/sl-text.h"
#include "protocol/base/sl-hex.h"
#include "widgets/sl-document-view.h"

#include <glib/gi18n.h>

static SlDocument *
get_document (GtkWidget *view)
{
  return sl_document_view_get_document (SL_DOCUMENT_VIEW (view));
}

static const SlPage *
get_page (GtkWidget *view)
{
  return sl_document_get_selected_page (get_document (view));
}

static char *
check_name (GtkWidget *view, const char *text)
{
  return sl_check_text_length (g_utf8_strlen (text, -1));
}

static guint
get_last_address (GtkWidget *view)
{
  return sl_project_get_display_of (sl_document_get_project (get_document (view)), get_page (view))
      ->bank->last_address;
}

/* No text is no pin, which is 0. */
static gboolean
parse_address (GtkWidget *view, const char *text, guint *address)
{
  *address = 0;
  return *text == '\0' || (sl_hex_parse_number (text, get_last_address (view), address) && *address > 0);
}

static char *
check_address (GtkWidget *view, const char *text)
{
  guint address;

  if (parse_address (view, text, &address))
    return NULL;
  return g_strdup_printf (_ ("An address is a hexadecimal number from 0001 to %04X"),
                          get_last_address (view));
}

static void
commit_address (GtkWidget *view, const char *text)
{
  guint address;

  if (parse_address (view, text, &address))
    sl_document_pin_page (get_document (view), get_page (view)->id, address);
}

static char *
check_id (GtkWidget *view, const char *text)
{
  if (!sl_text_is_identifier (text))
    return g_strdup (_ ("An identifier is one word, without spaces or semicolons"));
  if (!g_str_equal (sl_project_make_id (sl_document_get_project (get_document (view)), NULL, text), text))
    return g_strdup (_ ("That identifier is in use"));
  return sl_check_text_length (g_utf8_strlen (text, -1));
}

static void
commit_id (GtkWidget *view, const char *text)
{
  const char *id = get_page (view)->id;
  const char *new_id = g_intern_string (text);

  sl_project_change_id (sl_document_view_begin (SL_DOCUMENT_VIEW (view), _ ("Change Identifier")), id,
                        new_id);
  sl_document_view_end (SL_DOCUMENT_VIEW (view), NULL);
  sl_document_select (get_document (view), new_id);
}

const SlFieldRules sl_page_name_rules = { check_name };
const SlFieldRules sl_page_address_rules = { check_address, commit_address };
const SlFieldRules sl_page_id_rules = { check_id, commit_id };

static void
on_name_activated (GtkWidget *view)
{
  gtk_widget_activate_action (view, "editor.focus-canvas", NULL);
}

static void
on_display_changed (GtkWidget *view, GParamSpec *pspec, AdwComboRow *row)
{
  SlProject *project = sl_document_view_begin (SL_DOCUMENT_VIEW (view), _ ("Change Display"));
  guint n_lost;

  if (project == NULL)
    return;

  n_lost = sl_project_set_page_display (project, get_page (view)->id,
                                        sl_display_row_get_display (row, project->kit, NULL));
  sl_document_view_end (SL_DOCUMENT_VIEW (view), NULL);
  if (n_lost > 0)
    sl_document_notify_user (get_document (view),
                             ngettext ("%u link that can no longer be followed was removed",
                                       "%u links that can no longer be followed were removed", n_lost),
                             n_lost);
}

static void
on_start_changed (GtkWidget *view)
{
  SlProject *project = sl_document_view_begin (SL_DOCUMENT_VIEW (view), _ ("Set Start Page"));

  if (project == NULL)
    return;
  project->starts[get_page (view)->display] = get_page (view)->id;
  sl_document_view_end (SL_DOCUMENT_VIEW (view), NULL);
}

static void
on_host_changed (GtkWidget *view, GParamSpec *pspec, GtkSwitch *host_switch)
{
  SlPage *page = sl_document_view_begin_on_page (SL_DOCUMENT_VIEW (view), _ ("Change Page"));

  if (page == NULL)
    return;
  page->is_shown_by_host = gtk_switch_get_active (host_switch);
  sl_document_view_end (SL_DOCUMENT_VIEW (view), NULL);
}

void
sl_page_fields_bind_callbacks (GtkWidgetClass *widget_class)
{
  gtk_widget_class_bind_template_callback (widget_class, on_name_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_display_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_start_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_host_changed);
}

gboolean
sl_page_fields_focus_name (AdwEntryRow *row)
{
  gboolean has_focus = gtk_widget_grab_focus (GTK_WIDGET (gtk_editable_get_delegate (GTK_EDITABLE (row))));

  gtk_editable_select_region (GTK_EDITABLE (row), 0, -1);
  return has_focus;
}
