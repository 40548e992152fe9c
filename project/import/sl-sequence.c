/* The order of numbered files. */
#include "project/import/sl-sequence.h"

#include <stdlib.h>
#include <string.h>

#define DECIMAL_DIGITS "0123456789"
#define HEX_DIGITS "0123456789abcdef"
/* Numbers are padded to this length, so that they sort as text does. */
#define PADDED_LENGTH 20
#define LONGEST_HEX_NUMBER 8

typedef struct
{
  char *path;
  /* At first the path in small letters and without its suffix. */
  char *key;
} Entry;

static char *
make_stem (const char *path)
{
  char *stem = g_ascii_strdown (path, -1);
  char *dot = strrchr (stem, '.');

  /* In frame.001 the number is the suffix. */
  if (dot != NULL && g_ascii_isalpha (dot[1]) && strchr (dot, G_DIR_SEPARATOR) == NULL)
    *dot = '\0';
  return stem;
}

/* Names of one length that differ only in digits, decimal or not, are in order as they stand. */
static gboolean
are_padded (const Entry *entries, guint n_entries)
{
  const char *first = entries[0].key;

  for (guint i = 1; i < n_entries; i++)
    {
      const char *key = entries[i].key;

      if (strlen (key) != strlen (first))
        return FALSE;
      for (gsize at = 0; key[at] != '\0'; at++)
        if (key[at] != first[at] && !(g_ascii_isxdigit (key[at]) && g_ascii_isxdigit (first[at])))
          return FALSE;
    }
  return TRUE;
}

static gsize
measure_common_start (const Entry *entries, guint n_entries)
{
  gsize length = strlen (entries[0].key);

  for (guint i = 1; i < n_entries; i++)
    while (strncmp (entries[i].key, entries[0].key, length) != 0)
      length--;
  return length;
}

/* 9, A, 10 could also be names with letters in them, so only an unbroken run counts as hexadecimal. */
static gboolean
count_up_in_hex (const Entry *entries, guint n_entries, gsize start)
{
  const char *ending = entries[0].key + start + strspn (entries[0].key + start, HEX_DIGITS);
  guint64 lowest = G_MAXUINT64;
  guint64 highest = 0;

  for (guint i = 0; i < n_entries; i++)
    {
      const char *number = entries[i].key + start;
      gsize length = strspn (number, HEX_DIGITS);

      if (length == 0 || length > LONGEST_HEX_NUMBER || !g_str_equal (number + length, ending))
        return FALSE;
      lowest = MIN (lowest, g_ascii_strtoull (number, NULL, 16));
      highest = MAX (highest, g_ascii_strtoull (number, NULL, 16));
    }
  return highest - lowest + 1 == n_entries;
}

/* Leaves out the first @start characters. */
static void
pad_numbers (Entry *entry, gsize start, const char *digits)
{
  GString *key = g_string_new (NULL);

  for (const char *at = entry->key + start; *at != '\0';)
    {
      int n_digits = (int) strspn (at, digits);

      for (int i = n_digits; i > 0 && i < PADDED_LENGTH; i++)
        g_string_append_c (key, '0');
      g_string_append_len (key, at, MAX (n_digits, 1));
      at += MAX (n_digits, 1);
    }
  g_free (entry->key);
  entry->key = g_string_free (key, FALSE);
}

static void
make_keys (Entry *entries, guint n_entries)
{
  gsize start;
  gboolean is_hex;

  for (guint i = 0; i < n_entries; i++)
    entries[i].key = make_stem (entries[i].path);
  if (are_padded (entries, n_entries))
    return;

  start = measure_common_start (entries, n_entries);
  is_hex = count_up_in_hex (entries, n_entries, start);
  for (guint i = 0; i < n_entries; i++)
    pad_numbers (&entries[i], is_hex ? start : 0, is_hex ? HEX_DIGITS : DECIMAL_DIGITS);
}

static int
compare_entries (gconstpointer a, gconstpointer b)
{
  const Entry *first = a;
  const Entry *second = b;
  int order = strcmp (first->key, second->key);

  return order != 0 ? order : strcmp (first->path, second->path);
}

void
sl_sequence_sort (GPtrArray *paths)
{
  g_autofree Entry *entries = NULL;

  if (paths->len < 2)
    return;

  entries = g_new0 (Entry, paths->len);
  for (guint i = 0; i < paths->len; i++)
    entries[i].path = paths->pdata[i];
  make_keys (entries, paths->len);
  qsort (entries, paths->len, sizeof *entries, compare_entries);

  for (guint i = 0; i < paths->len; i++)
    {
      paths->pdata[i] = entries[i].path;
      g_free (entries[i].key);
    }
}
