/* The number formats of a workbook, as far as they change what a number means to its reader. */
#include "project/sheet/sl-number-formats.h"

#include <string.h>

#define MAX_PADDED_DIGITS 255

typedef enum
{
  LOOK_PLAIN,
  /* What a spreadsheet makes of the hexadecimal 1E2. */
  LOOK_SCIENTIFIC,
  LOOK_PERCENT,
  LOOK_DATE,
} Look;

typedef struct
{
  Look look;
  /* With leading zeros. */
  guint n_digits;
} Format;

struct _SlNumberFormats
{
  /* From id to Format, and the id for each style. */
  GHashTable *formats;
  GArray *styles;
};

/* Those from 27 to 36 and from 50 on are the dates of East Asia and Thailand. */
static const struct
{
  guint first_id;
  guint last_id;
  Look look;
} built_in[] = {
  { 9, 10, LOOK_PERCENT }, { 11, 11, LOOK_SCIENTIFIC }, { 14, 22, LOOK_DATE }, { 27, 36, LOOK_DATE },
  { 45, 47, LOOK_DATE },   { 48, 48, LOOK_SCIENTIFIC }, { 50, 58, LOOK_DATE }, { 71, 81, LOOK_DATE },
};

static void
insert (SlNumberFormats *self, guint id, Format format)
{
  g_hash_table_insert (self->formats, GUINT_TO_POINTER (id), g_memdup2 (&format, sizeof format));
}

SlNumberFormats *
sl_number_formats_new (void)
{
  SlNumberFormats *self = g_new (SlNumberFormats, 1);

  self->formats = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  self->styles = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint i = 0; i < G_N_ELEMENTS (built_in); i++)
    for (guint id = built_in[i].first_id; id <= built_in[i].last_id; id++)
      insert (self, id, (Format){ built_in[i].look });
  return self;
}

void
sl_number_formats_free (SlNumberFormats *self)
{
  g_hash_table_unref (self->formats);
  g_array_unref (self->styles);
  g_free (self);
}

/* The part for positive numbers, in lower case, without its literal text, colours and padding. */
static char *
extract_symbols (const char *code)
{
  GString *symbols = g_string_new (NULL);

  for (const char *at = code; at != NULL && *at != '\0' && *at != ';';)
    {
      if (*at == '"')
        at = strchr (at + 1, '"');
      else if (*at == '[')
        at = strchr (at, ']');
      else if (strchr ("\\_*", *at) != NULL && at[1] != '\0')
        at++;
      else
        g_string_append_c (symbols, g_ascii_tolower (*at));

      if (at != NULL)
        at++;
    }
  return g_string_free (symbols, FALSE);
}

static Format
parse_code (const char *code)
{
  g_autofree char *symbols = extract_symbols (code);
  gsize n_zeros = strspn (symbols, "0");

  if (strstr (symbols, "e+") != NULL || strstr (symbols, "e-") != NULL)
    return (Format){ LOOK_SCIENTIFIC };
  if (strchr (symbols, '%') != NULL)
    return (Format){ LOOK_PERCENT };
  /* Excel 95 saves "General" in the user's language, where it is "Standard". */
  if (n_zeros == 0 && strpbrk (symbols, "dmyhs") != NULL && strstr (symbols, "ndar") == NULL)
    return (Format){ LOOK_DATE };
  return (Format){ LOOK_PLAIN, symbols[n_zeros] == '\0' ? MIN (n_zeros, MAX_PADDED_DIGITS) : 0 };
}

void
sl_number_formats_define (SlNumberFormats *self, guint id, const char *code)
{
  insert (self, id, parse_code (code));
}

void
sl_number_formats_add_style (SlNumberFormats *self, guint format_id)
{
  g_array_append_val (self->styles, format_id);
}

static Format
get_format (const SlNumberFormats *self, guint style)
{
  const Format *format = NULL;

  if (style < self->styles->len)
    format =
        g_hash_table_lookup (self->formats, GUINT_TO_POINTER (g_array_index (self->styles, guint, style)));
  return format != NULL ? *format : (Format){ LOOK_PLAIN };
}

static char *
show (Format format, double number)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  GString *text;

  if (format.look == LOOK_SCIENTIFIC)
    return g_strdup (g_ascii_formatd (digits, sizeof digits, "%.2E", number));
  if (format.look == LOOK_PERCENT)
    return g_strconcat (g_ascii_formatd (digits, sizeof digits, "%.15g", number * 100), "%", NULL);

  text = g_string_new (g_ascii_formatd (digits, sizeof digits, "%.15g", number));
  while (text->len < format.n_digits)
    g_string_prepend_c (text, '0');
  return g_string_free (text, FALSE);
}

gboolean
sl_number_formats_set_cell (const SlNumberFormats *self, SlSheetCollector *collector, guint row, guint column,
                            guint style, double number, GError **error)
{
  Format format = get_format (self, style);
  g_autofree char *text = show (format, number);

  if (format.look == LOOK_DATE)
    return sl_sheet_collector_set_faulty (collector, row, column, text, SL_CELL_DATE, error);
  return sl_sheet_collector_set (collector, row, column, text, error);
}
