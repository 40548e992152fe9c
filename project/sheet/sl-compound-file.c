/* The container of Microsoft Office's binary files: a small file system, in which a table gives the sector
 * that follows each sector. Short streams are in a second such system, which is itself a stream of the first.
 */
#include "project/sheet/sl-compound-file.h"

#include "project/sheet/sl-cursor.h"

#include <string.h>

#define FIRST_SPECIAL_SECTOR 0xFFFFFFFAu
#define SMALL_SECTOR_SIZE 64
#define SMALL_STREAM_LIMIT 4096
#define ENTRY_SIZE 128

/* Offsets in the header. */
#define SECTOR_SHIFT_AT 30
#define N_TABLE_SECTORS_AT 44
#define DIRECTORY_AT 48
#define SMALL_TABLE_AT 60
#define NEXT_LIST_AT 68
#define FIRST_LIST_AT 76
#define HEADER_SIZE 512

/* Offsets in an entry of the directory. */
#define LEFT_AT 68
#define RIGHT_AT 72
#define CHILD_AT 76
#define START_AT 116
#define SIZE_AT 120

typedef struct
{
  SlCursor sectors;
  gsize sector_size;
  SlCursor table;
} Volume;

static guint32
peek (SlCursor cursor, guint64 offset)
{
  sl_cursor_skip (&cursor, offset);
  return sl_cursor_read_32 (&cursor);
}

/* Some writers cut the last sector short. */
static SlCursor
get_sector (const Volume *self, guint32 sector)
{
  SlCursor rest = self->sectors;

  sl_cursor_skip (&rest, (guint64) sector * self->sector_size);
  return sl_cursor_take (&rest, CLAMP (rest.n_left, 1, self->sector_size));
}

/* Reads to the end of the chain, or until there are @wanted bytes. */
static GBytes *
read_chain (const Volume *self, guint32 sector, gsize wanted)
{
  g_autoptr (GByteArray) chain = g_byte_array_new ();

  while (sector < FIRST_SPECIAL_SECTOR && chain->len < wanted)
    {
      SlCursor data = get_sector (self, sector);
      gboolean is_circular = chain->len > self->sectors.n_left;

      if (data.has_overrun || is_circular || sector >= self->table.n_left / sizeof sector)
        return NULL;
      g_byte_array_append (chain, data.data, MIN (data.n_left, wanted - chain->len));
      sector = peek (self->table, (guint64) sector * sizeof sector);
    }
  return g_byte_array_free_to_bytes (g_steal_pointer (&chain));
}

/* The header lists the first sectors of the table; further lists end with the sector of the next. */
static GBytes *
read_table (const Volume *self, SlCursor header)
{
  g_autoptr (GByteArray) table = g_byte_array_new ();
  guint32 n_sectors = peek (header, N_TABLE_SECTORS_AT);
  guint32 next_list = peek (header, NEXT_LIST_AT);
  SlCursor list = header;

  if (n_sectors > self->sectors.n_left / self->sector_size)
    return NULL;

  sl_cursor_skip (&list, FIRST_LIST_AT);
  for (guint32 i = 0; i < n_sectors; i++)
    {
      SlCursor data;

      if (list.n_left == 0)
        {
          data = get_sector (self, next_list);
          list = sl_cursor_take (&data, self->sector_size - sizeof next_list);
          next_list = sl_cursor_read_32 (&data);
        }
      data = get_sector (self, sl_cursor_read_32 (&list));
      if (list.has_overrun || data.has_overrun)
        return NULL;
      g_byte_array_append (table, data.data, data.n_left);
    }
  return g_byte_array_free_to_bytes (g_steal_pointer (&table));
}

static SlCursor
get_entry (GBytes *directory, guint32 position)
{
  SlCursor rest = sl_cursor_make (directory);

  sl_cursor_skip (&rest, (guint64) position * ENTRY_SIZE);
  return sl_cursor_take (&rest, ENTRY_SIZE);
}

static gboolean
is_named (SlCursor entry, const char *name)
{
  for (gsize i = 0; i <= strlen (name); i++)
    if (g_unichar_tolower (sl_cursor_read_16 (&entry)) != (gunichar) g_ascii_tolower (name[i]))
      return FALSE;
  return TRUE;
}

/* The root's children form a tree. Only they count, since an embedded workbook has the same names. */
static gboolean
find_entry (GBytes *directory, const char *name, SlCursor *entry)
{
  g_autoptr (GArray) pending = g_array_new (FALSE, FALSE, sizeof (guint32));
  guint32 top = peek (get_entry (directory, 0), CHILD_AT);
  gsize n_entries = g_bytes_get_size (directory) / ENTRY_SIZE;

  g_array_append_val (pending, top);
  for (guint i = 0; i < pending->len && i <= 2 * n_entries; i++)
    {
      guint32 branches[2];

      *entry = get_entry (directory, g_array_index (pending, guint32, i));
      if (entry->has_overrun)
        continue;
      if (is_named (*entry, name))
        return TRUE;
      branches[0] = peek (*entry, LEFT_AT);
      branches[1] = peek (*entry, RIGHT_AT);
      g_array_append_vals (pending, branches, G_N_ELEMENTS (branches));
    }
  return FALSE;
}

static GBytes *
read_entry (const Volume *self, SlCursor entry)
{
  guint32 size = peek (entry, SIZE_AT);
  g_autoptr (GBytes) stream = read_chain (self, peek (entry, START_AT), size);

  if (stream == NULL || g_bytes_get_size (stream) < size)
    return NULL;
  return g_steal_pointer (&stream);
}

static GBytes *
read_small_entry (const Volume *self, SlCursor header, SlCursor root, SlCursor entry)
{
  g_autoptr (GBytes) sectors = read_chain (self, peek (root, START_AT), G_MAXSIZE);
  g_autoptr (GBytes) table = read_chain (self, peek (header, SMALL_TABLE_AT), G_MAXSIZE);
  Volume small;

  if (sectors == NULL || table == NULL)
    return NULL;
  small = (Volume){ sl_cursor_make (sectors), SMALL_SECTOR_SIZE, sl_cursor_make (table) };
  return read_entry (&small, entry);
}

GBytes *
sl_compound_file_read_stream (GBytes *file, const char *name)
{
  Volume volume = { sl_cursor_make (file) };
  SlCursor header = sl_cursor_take (&volume.sectors, HEADER_SIZE);
  guint shift = peek (header, SECTOR_SHIFT_AT) & G_MAXUINT16;
  g_autoptr (GBytes) table = NULL;
  g_autoptr (GBytes) directory = NULL;
  SlCursor entry;

  /* Sectors have 512 or 4096 bytes, and the header is padded to one. */
  if (shift != 9 && shift != 12)
    return NULL;
  volume.sector_size = (gsize) 1 << shift;
  sl_cursor_skip (&volume.sectors, volume.sector_size - HEADER_SIZE);

  table = read_table (&volume, header);
  if (table == NULL)
    return NULL;
  volume.table = sl_cursor_make (table);

  directory = read_chain (&volume, peek (header, DIRECTORY_AT), G_MAXSIZE);
  if (directory == NULL || !find_entry (directory, name, &entry))
    return NULL;
  if (peek (entry, SIZE_AT) < SMALL_STREAM_LIMIT)
    return read_small_entry (&volume, header, get_entry (directory, 0), entry);
  return read_entry (&volume, entry);
}
