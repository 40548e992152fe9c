/* Filling a bank from a table of labels. */
#include "project/file/sl-file.h"
#include "project/parts/panel/sl-panel-edit-private.h"
#include "project/parts/panel/sl-panel-paste.h"
#include "project/sheet/sl-sheet-choice.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  /* From the table's first row that holds anything. */
  SlKeyPlace place;
  char *text;
} Label;

struct _SlLabelTable
{
  /* In reading order, without the empty ones. There is at least one. */
  GArray *labels;
};

static void
clear_label (Label *self)
{
  g_free (self->text);
}

void
sl_label_table_free (SlLabelTable *self)
{
  g_array_unref (self->labels);
  g_free (self);
}

static const Label *
get_label (const SlLabelTable *self, guint position)
{
  return &g_array_index (self->labels, Label, position);
}

static gboolean
check_cell (const SlSheet *sheet, guint row, guint column, GError **error)
{
  g_autofree char *name = NULL;

  if (g_utf8_strlen (sl_sheet_get_cell (sheet, row, column), -1) <= SL_MAX_TEXT_LENGTH)
    return sl_sheet_check_cell (sheet, row, column, error);

  name = sl_sheet_name_cell (row, column);
  return sl_project_fail (error, _ ("Cell %s has more than the %d characters that a label can have"), name,
                          SL_MAX_TEXT_LENGTH);
}

/* @sheet may be NULL, for one that is empty. */
static SlLabelTable *
take_labels (const SlSheet *sheet, GError **error)
{
  g_autoptr (SlLabelTable) self = g_new (SlLabelTable, 1);
  guint top = 0;

  self->labels = g_array_new (FALSE, FALSE, sizeof (Label));
  g_array_set_clear_func (self->labels, (GDestroyNotify) clear_label);

  for (guint row = 0; sheet != NULL && row < sl_sheet_get_n_rows (sheet); row++)
    for (guint column = 0; column < sl_sheet_get_n_columns (sheet, row); column++)
      {
        const char *text = sl_sheet_get_cell (sheet, row, column);
        Label label;

        if (!check_cell (sheet, row, column, error))
          return NULL;
        if (*text == '\0')
          continue;
        if (self->labels->len == 0)
          top = row;
        label = (Label){ { (int) (row - top), (int) column }, g_strdup (text) };
        g_array_append_val (self->labels, label);
      }

  if (self->labels->len > 0)
    return g_steal_pointer (&self);
  sl_project_fail (error, _ ("There are no labels in it"));
  return NULL;
}

static gboolean
has_rows (const SlSheet *sheet)
{
  return sl_sheet_get_n_rows (sheet) > 0;
}

SlLabelTable *
sl_label_table_read (const char *path, GPtrArray *warnings, GError **error)
{
  g_autoptr (GPtrArray) sheets = sl_sheets_read (path, SL_SHEET_DEFAULT, error);
  g_autoptr (GError) failure = NULL;
  const SlSheet *sheet;
  SlLabelTable *self = NULL;

  if (sheets == NULL)
    return NULL;

  sheet = sl_sheets_choose (sheets, has_rows, path, warnings, &failure);
  if (failure == NULL)
    self = take_labels (sheet, &failure);
  if (self != NULL)
    {
      sl_sheet_warn_of_hidden_rows (sheet, 0, path, warnings);
      return self;
    }

  if (sheet != NULL)
    sl_sheets_prefix_error (sheets, sheet, &failure);
  sl_file_prefix_error (&failure, path, 0);
  g_propagate_error (error, g_steal_pointer (&failure));
  return NULL;
}

/* A spreadsheet copies one column without quoting its commas, so these part cells only if every line has one.
 */
static gboolean
looks_like_csv (const char *text)
{
  g_auto (GStrv) lines = g_strsplit_set (text, "\r\n", -1);
  guint n_lines = 0;

  for (guint i = 0; lines[i] != NULL; i++)
    {
      if (*lines[i] == '\0')
        continue;
      if (strchr (lines[i], '\t') != NULL || strpbrk (lines[i], ",;") == NULL)
        return FALSE;
      n_lines++;
    }
  return n_lines > 1;
}

SlLabelTable *
sl_label_table_parse (const char *text, GError **error)
{
  char *csv = g_strconcat (looks_like_csv (text) ? "" : "sep=\t\n", text, NULL);
  g_autoptr (GBytes) bytes = g_bytes_new_take (csv, strlen (csv));
  g_autoptr (GPtrArray) sheets = sl_sheets_parse (bytes, SL_SHEET_DEFAULT, error);

  return sheets != NULL ? take_labels (sheets->pdata[0], error) : NULL;
}

static gboolean
is_list (const SlLabelTable *self)
{
  gboolean is_column = TRUE;

  for (guint i = 1; i < self->labels->len; i++)
    is_column &= get_label (self, i)->place.column == get_label (self, 0)->place.column;
  return is_column || get_label (self, self->labels->len - 1)->place.row == 0;
}

/* The pushbutton for a label, or 0. */
static guint
find_display (const SlProject *self, guint first_display, SlKeyPlace place, gboolean runs_on)
{
  SlKeyPlace corner = sl_project_get_key_place (self, first_display);
  guint display = first_display + place.row + place.column;

  if (runs_on)
    return sl_kit_get_pushbutton (self->kit, display) != NULL ? display : 0;
  return sl_project_find_pushbutton_at (self,
                                        (SlKeyPlace){ corner.row + place.row, corner.column + place.column });
}

/* FALSE if the display has a key that other banks show too. */
static gboolean
put_label (SlProject *self, const SlKeySelection *selection, guint display, const char *text)
{
  SlPanel *panel = sl_project_edit_panel (self, selection->card_id);
  int position = sl_panel_find_key_on (panel, selection->bank, display);

  if (position < 0)
    sl_project_add_key (self, selection->card_id, selection->bank, display, text);
  else if (sl_panel_get_key (panel, position)->bank == selection->bank)
    sl_key_look_set_label (&sl_panel_get_key (panel, position)->look, text);
  else
    return g_str_equal (sl_panel_get_key (panel, position)->look.label, text);
  return TRUE;
}

static void
say_losses (const GPtrArray *outside, const GPtrArray *blocked, GPtrArray *losses)
{
  g_autofree char *outside_names = sl_join_names (outside);
  g_autofree char *blocked_names = sl_join_names (blocked);

  if (outside->len > 0)
    g_ptr_array_add (losses, g_strdup_printf (ngettext ("The table reaches past the keys, so %s is left out",
                                                        "The table reaches past the keys, so %s are left out",
                                                        outside->len),
                                              outside_names));
  if (blocked->len > 0)
    g_ptr_array_add (losses, g_strdup_printf (ngettext ("%s is left out, since a key of every bank is there",
                                                        "%s are left out, since keys of every bank are there",
                                                        blocked->len),
                                              blocked_names));
}

SlDisplaySet
sl_project_fill_bank (SlProject *self, const SlKeySelection *selection, const SlLabelTable *table,
                      GPtrArray *losses)
{
  g_autoptr (GPtrArray) outside = g_ptr_array_new ();
  g_autoptr (GPtrArray) blocked = g_ptr_array_new ();
  guint first_display = sl_display_set_find_from (selection->displays, 1);
  gboolean runs_on = is_list (table);
  SlDisplaySet filled = 0;

  for (guint i = 0; i < table->labels->len; i++)
    {
      const Label *label = get_label (table, i);
      SlKeyPlace place = label->place;
      guint display;

      if (runs_on)
        place.column -= get_label (table, 0)->place.column;
      display = find_display (self, first_display, place, runs_on);

      if (display == 0)
        g_ptr_array_add (outside, label->text);
      else if (!put_label (self, selection, display, label->text))
        g_ptr_array_add (blocked, label->text);
      else
        filled |= SL_DISPLAY_BIT (display);
    }

  say_losses (outside, blocked, losses);
  return filled;
}
