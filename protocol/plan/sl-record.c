/* What a controller was last given, kept in the user's state folder. */
#include "protocol/plan/sl-record.h"

#include "protocol/base/sl-system.h"

#include <glib/gstdio.h>
#include <stdio.h>

struct _SlRecord
{
  char *path;
  FILE *journal;
};

SlRecord *
sl_record_new (const char *name)
{
  SlRecord *self = g_new0 (SlRecord, 1);
  g_autofree char *key = g_compute_checksum_for_string (G_CHECKSUM_SHA1, name, -1);

  self->path = g_build_filename (g_get_user_state_dir (), "switchloom", "controllers", key, NULL);
  return self;
}

static void
close_journal (SlRecord *self)
{
  if (self->journal != NULL)
    (void) fclose (g_steal_pointer (&self->journal));
}

void
sl_record_free (SlRecord *self)
{
  if (self == NULL)
    return;
  close_journal (self);
  g_free (self->path);
  g_free (self);
}

static char *
format_entry (const SlWrite *write)
{
  g_autofree char *sum = g_compute_checksum_for_data (G_CHECKSUM_SHA1, write->data.data, write->data.size);

  return g_strdup_printf ("%s %04X %s", write->transfer->write->name, write->address, sum);
}

/* Flash cannot be changed in part, so its record is good only for the very same download. */
static char *
format_heading (const SlPlan *plan)
{
  const SlKit *kit = sl_memory_get_kit (plan->memory);
  g_autoptr (GChecksum) sum = g_checksum_new (G_CHECKSUM_SHA1);

  for (guint i = 0; sl_kit_has_flash (kit) && i < plan->writes->len; i++)
    {
      g_autofree char *entry = format_entry (sl_plan_get_write (plan, i));

      g_checksum_update (sum, (const guchar *) entry, -1);
    }
  for (guint i = 0; sl_kit_has_flash (kit) && i < plan->setup->len; i++)
    {
      SlValue wire = sl_value_from_bytes (((const SlRequest *) plan->setup->pdata[i])->bytes);

      g_checksum_update (sum, wire.data, (gssize) wire.size);
    }
  return g_strdup_printf ("%s %s", kit->family->name, g_checksum_get_string (sum));
}

/* One that we could not have kept up to date is not believed. */
static GStrv
read_lines (const SlRecord *self)
{
  g_autofree char *text = NULL;

  return self != NULL && sl_system_can_write (self->path) &&
                 g_file_get_contents (self->path, &text, NULL, NULL)
             ? g_strsplit (text, "\n", -1)
             : NULL;
}

void
sl_record_narrow (const SlRecord *self, SlPlan *plan)
{
  g_auto (GStrv) lines = read_lines (self);
  g_autofree char *heading = lines != NULL ? format_heading (plan) : NULL;
  g_autoptr (GHashTable) positions = g_hash_table_new (g_str_hash, g_str_equal);

  if (lines == NULL || g_strcmp0 (lines[0], heading) != 0)
    return;
  for (guint i = 1; lines[i] != NULL; i++)
    g_hash_table_insert (positions, lines[i], GUINT_TO_POINTER (i));
  for (guint i = 0; i < plan->writes->len; i++)
    {
      SlWrite *write = sl_plan_get_write (plan, i);
      g_autofree char *entry = format_entry (write);

      write->held_since = GPOINTER_TO_UINT (g_hash_table_lookup (positions, entry));
    }
  sl_plan_update (plan);
}

static void
append (SlRecord *self, const char *line)
{
  if (self->journal != NULL && fprintf (self->journal, "%s\n", line) < 0)
    sl_record_forget (self);
}

static void
flush (SlRecord *self)
{
  if (self->journal != NULL && fflush (self->journal) != 0)
    sl_record_forget (self);
}

void
sl_record_begin (SlRecord *self, const SlPlan *plan)
{
  g_autoptr (GPtrArray) held = NULL;
  g_autofree char *folder = NULL;
  g_autofree char *heading = NULL;

  if (self == NULL)
    return;
  folder = g_path_get_dirname (self->path);
  heading = format_heading (plan);
  held = sl_plan_list_held (plan);
  sl_record_forget (self);
  g_mkdir_with_parents (folder, 0700);
  self->journal = g_fopen (self->path, "wb");
  append (self, heading);
  for (guint i = 0; i < held->len; i++)
    {
      g_autofree char *entry = format_entry (held->pdata[i]);

      append (self, entry);
    }
  flush (self);
}

void
sl_record_add (SlRecord *self, const SlWrite *write)
{
  g_autofree char *entry = NULL;

  if (self == NULL)
    return;
  entry = format_entry (write);
  append (self, entry);
  flush (self);
}

void
sl_record_forget (SlRecord *self)
{
  if (self == NULL)
    return;
  close_journal (self);
  g_unlink (self->path);
}
