/* The rules of the selected page's fields. */
#include "widgets/inspector/sl-page-fields.h"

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
