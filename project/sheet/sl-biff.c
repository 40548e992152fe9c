/* The records of an .xls workbook and the strings in them. */
#include "project/sheet/sl-biff.h"

#include "project/sheet/sl-sheet.h"

#define RECORD_CONTINUE 0x003C
#define CODE_PAGE_MAC_ROMAN 10000
#define FORMATTING_RUN_SIZE 4

enum
{
  STRING_IS_WIDE = 1 << 0,
  STRING_HAS_READING_AID = 1 << 2,
  STRING_HAS_FORMATTING = 1 << 3,
};

gboolean
sl_biff_next (SlBiff *self)
{
  self->type = sl_cursor_read_16 (&self->stream);
  self->record = sl_cursor_take (&self->stream, sl_cursor_read_16 (&self->stream));
  return !self->stream.has_overrun;
}

/* If the record has been used up and another continues it, moves there. */
static gboolean
follow_continuation (SlBiff *self)
{
  SlCursor ahead = self->stream;

  if (self->record.n_left > 0 || self->record.has_overrun || sl_cursor_read_16 (&ahead) != RECORD_CONTINUE)
    return FALSE;
  return sl_biff_next (self);
}

static void
skip (SlBiff *self, guint64 size)
{
  while (size > 0 && !self->record.has_overrun)
    {
      guint64 step;

      follow_continuation (self);
      step = CLAMP (self->record.n_left, 1, size);
      sl_cursor_skip (&self->record, step);
      size -= step;
    }
}

static char *
decode_units (const GArray *units)
{
  char *text =
      g_utf16_to_utf8 ((const gunichar2 *) (gconstpointer) units->data, units->len, NULL, NULL, NULL);

  return text != NULL ? text : g_strdup ("\uFFFD");
}

static char *
read_unicode (SlBiff *self, guint length)
{
  g_autoptr (GArray) units = g_array_new (TRUE, FALSE, sizeof (gunichar2));
  guint flags = sl_cursor_read_8 (&self->record);
  guint64 trailer_size = 0;

  if (flags & STRING_HAS_FORMATTING)
    trailer_size += (guint64) sl_cursor_read_16 (&self->record) * FORMATTING_RUN_SIZE;
  if (flags & STRING_HAS_READING_AID)
    trailer_size += sl_cursor_read_32 (&self->record);

  while (units->len < length && !self->record.has_overrun)
    {
      gunichar2 unit;

      /* Each part of a string says anew how wide its characters are. */
      if (follow_continuation (self))
        flags = sl_cursor_read_8 (&self->record);
      unit = flags & STRING_IS_WIDE ? sl_cursor_read_16 (&self->record) : sl_cursor_read_8 (&self->record);
      if (unit == 0)
        unit = SL_SHEET_NUL;
      g_array_append_val (units, unit);
    }

  skip (self, trailer_size);
  return decode_units (units);
}

static char *
read_in_code_page (SlBiff *self, guint length)
{
  SlCursor bytes = sl_cursor_take (&self->record, length);
  const char *data = (const char *) bytes.data;
  g_autofree char *encoding = self->code_page == CODE_PAGE_MAC_ROMAN
                                  ? g_strdup ("MACINTOSH")
                                  : g_strdup_printf ("CP%u", self->code_page);
  char *text;

  if (bytes.n_left == 0)
    return g_strdup ("");
  text = g_convert (data, length, "UTF-8", encoding, NULL, NULL, NULL);
  return text != NULL ? text : g_utf8_make_valid (data, length);
}

static char *
read_characters (SlBiff *self, guint length)
{
  return self->is_unicode ? read_unicode (self, length) : read_in_code_page (self, length);
}

char *
sl_biff_read_string (SlBiff *self)
{
  follow_continuation (self);
  return read_characters (self, sl_cursor_read_16 (&self->record));
}

char *
sl_biff_read_short_string (SlBiff *self)
{
  return read_characters (self, sl_cursor_read_8 (&self->record));
}
