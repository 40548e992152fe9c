/* Writes the blocks and the setup as one of NKK's command sheets, through libxlsxwriter. */
#include "project/export/sl-export.h"
#include "project/file/sl-file.h"
#include "project/sheet/sl-command-file.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <xlsxwriter.h>

#define WORD_DIGITS 4
/* Any fixed time, so that the same project gives the same file. */
#define CREATION_TIME 946684800

typedef struct
{
  lxw_worksheet *sheet;
  lxw_format *text_format;
  lxw_row_t row;
  lxw_col_t column;
  GString *cell;
  gboolean has_failed;
} Writer;

/* Always as a string, so that neither 0010 nor =1+1 is reinterpreted. */
static void
end_cell (Writer *self)
{
  if (self->cell->len > 0)
    self->has_failed |= worksheet_write_string (self->sheet, self->row, self->column++, self->cell->str,
                                                self->text_format) != LXW_NO_ERROR;
  g_string_truncate (self->cell, 0);
}

static void
append_character (Writer *self, gunichar character)
{
  if (character == '_' || g_unichar_iscntrl (character))
    g_string_append_printf (self->cell, "_x%04X_", character);
  else
    g_string_append_unichar (self->cell, character);
}

static void
end_row (Writer *self, const char *last_cell)
{
  end_cell (self);
  for (const char *at = last_cell; *at != '\0' && self->cell->len < SL_MAX_TEXT_LENGTH;
       at = g_utf8_next_char (at))
    append_character (self, g_utf8_get_char (at));
  end_cell (self);
  self->row++;
  self->column = 0;
}

/* Only digits start a cell, since one that started with a semicolon would be a comment. */
static void
write_request (Writer *self, const SlRequest *request, guint n_modules, const char *comment)
{
  SlValue wire = sl_value_from_bytes (request->bytes);
  g_autofree char *last_cell = g_strconcat (";", comment, NULL);
  gsize at = 0;

  for (const SlCommandPart *part = request->command->parts; part->type != SL_PART_END; part++)
    {
      gsize size = sl_command_part_get_size (part, n_modules) * sl_command_part_get_expansion (part);
      gsize end = part[1].type == SL_PART_END ? wire.size : at + size;

      for (gsize i = 0; at < end; i++)
        {
          if (part->encoding != SL_ENCODING_RAW && i % (part->size_per_module > 0 ? 2 : WORD_DIGITS) == 0)
            end_cell (self);
          append_character (self, wire.data[at++]);
        }
    }
  end_row (self, last_cell);
}

static void
write_requests (Writer *self, const GPtrArray *requests, guint n_modules)
{
  for (guint i = 0; i < requests->len; i++)
    write_request (self, requests->pdata[i], n_modules,
                   ((const SlRequest *) requests->pdata[i])->command->name);
}

static const char *
name_block (const SlBuild *build, const SlWrite *write)
{
  const SlKit *kit = sl_memory_get_kit (build->memory);

  for (guint i = 0; i < MIN (kit->n_displays, 3); i++)
    {
      const SlRun *run = kit->displays[i].bank == write->bank
                             ? sl_build_find_run (build, kit->displays[i].number, write->address)
                             : NULL;

      if (run != NULL && run->built != NULL)
        return sl_page_get_title (run->built->page);
    }
  return "";
}

/* No erase and no restart: NKK's programs send the pictures separately, and do not wait. */
static void
write_rows (Writer *self, const SlBuild *build, const SlPlan *plan)
{
  guint n_modules = sl_memory_get_kit (build->memory)->n_displays;

  end_row (self, SL_COMMAND_SHEET_TITLE);
  end_row (self, SL_COMMAND_SHEET_MODE);
  for (guint i = 0; i < plan->writes->len; i++)
    {
      const SlWrite *write = sl_plan_get_write (plan, i);
      g_autoptr (SlRequest) request = write->bank != NULL ? sl_write_make_request (write) : NULL;

      if (request != NULL)
        write_request (self, request, n_modules, name_block (build, write));
    }
  write_requests (self, plan->setup, n_modules);
}

static gboolean
write_workbook (const SlBuild *build, const SlPlan *plan, const char *path)
{
  lxw_workbook *workbook = workbook_new (path);
  g_autoptr (GString) cell = g_string_new (NULL);
  Writer writer;

  if (workbook == NULL)
    return FALSE;
  writer = (Writer){ workbook_add_worksheet (workbook, NULL), workbook_add_format (workbook), .cell = cell };
  workbook_set_properties (workbook, &(lxw_doc_properties){ .created = CREATION_TIME });
  format_set_num_format (writer.text_format, "@");
  write_rows (&writer, build, plan);
  return workbook_close (workbook) == LXW_NO_ERROR && !writer.has_failed;
}

GBytes *
sl_export_sheet (const SlBuild *build, const SlPlan *plan, GError **error)
{
  g_autofree char *folder = g_dir_make_tmp ("switchloom-XXXXXX", error);
  g_autofree char *path = folder != NULL ? g_build_filename (folder, SL_EXPORT_SHEET, NULL) : NULL;
  GBytes *contents = NULL;

  if (path == NULL)
    return NULL;
  if (write_workbook (build, plan, path))
    contents = sl_file_read (path, error);
  else
    sl_project_fail (error,
                     _ ("The workbook could not be made. Check that there is room for temporary files"));
  g_unlink (path);
  g_rmdir (folder);
  return contents;
}
