/* Finds what is wrong with a menu by counting, before any of it is drawn. */
#include "project/expand/sl-part-job.h"
#include "project/parts/menu/sl-menu-private.h"

#include <glib/gi18n.h>

typedef struct
{
  SlPartJob *job;
  const SlPage *card;
  const SlMenu *menu;
  const SlKit *kit;
  /* How many addresses the kit has for it, how many each row or value takes at least, and how many are taken.
   */
  guint n_addresses;
  guint n_for_each;
  guint64 n_taken;
} Check;

static void report (const Check *self, SlSeverity severity, const char *code, int position,
                    const char *format, ...) G_GNUC_PRINTF (5, 6);

/* About the line at @position, or at -1 about the whole menu. */
static void
report (const Check *self, SlSeverity severity, const char *code, int position, const char *format, ...)
{
  const SlMenuItem *item = position >= 0 ? sl_menu_get_item (self->menu, position) : NULL;
  const char *id = item != NULL ? sl_menu_get_page_id (self->card, position) : self->card->id;
  g_autofree char *text = NULL;
  g_autofree char *message = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  if (item != NULL)
    message = g_strdup_printf (_ ("Item “%s” (%s): %s"), item->label, id, text);
  else
    message = g_strdup_printf (_ ("Menu “%s” (%s): %s"), sl_page_get_title (self->card), id, text);
  sl_part_job_report (self->job, severity, code, id, item != NULL ? item->line : self->card->line, message);
}

static gboolean
check_whole (const Check *self)
{
  gboolean has_timeout = !sl_page_stays (self->card);

  if (sl_menu_get_enter_display (self->kit, self->card->display) == NULL)
    {
      report (self, SL_SEVERITY_ERROR, "menu-needs-keys", -1,
              _ ("A menu needs a rocker, or two keys, and this kit has one key. Add a module"));
      return FALSE;
    }

  if (has_timeout && !sl_kit_has_timers (self->kit))
    report (self, SL_SEVERITY_ERROR, "no-timers", -1,
            _ ("The %s has no timers, so a menu cannot time out. Remove the timeout"), self->kit->name);
  else if (!has_timeout && sl_page_find_port_link (self->card, NULL) >= 0)
    report (self, SL_SEVERITY_WARNING, "idle-timer", -1,
            _ ("It says where to go after a timeout, but has no timeout. Give it one"));

  if (self->menu->items->len == 0)
    report (self, SL_SEVERITY_ERROR, "empty-menu", -1, _ ("It has no items. Add one"));
  return self->menu->items->len > 0;
}

static gboolean
take_addresses (Check *self, guint64 n_pages)
{
  if (n_pages > (self->n_addresses - self->n_taken) / self->n_for_each)
    return FALSE;

  self->n_taken += n_pages * self->n_for_each;
  return TRUE;
}

static gboolean
check_rows (Check *self)
{
  for (guint i = 0; i < self->menu->items->len;)
    {
      const SlMenuItem *item = sl_menu_get_item (self->menu, i);
      gboolean has_back_row = item->type == SL_ITEM_PLAIN && sl_menu_opens (self->menu, i);

      if (!take_addresses (self, has_back_row ? 2 : 1))
        {
          report (self, SL_SEVERITY_ERROR, "no-room", (int) i,
                  _ ("Too many addresses: the items before it take all the %u that the %s has. Use fewer "
                     "items or "
                     "levels"),
                  self->n_addresses, self->kit->name);
          return FALSE;
        }
      i = item->type == SL_ITEM_CHOICES ? sl_menu_get_end (self->menu, i) : i + 1;
    }
  return TRUE;
}

static guint64
count_values (const Check *self, guint position)
{
  const SlRange *range = &sl_menu_get_item (self->menu, position)->range;
  g_autoptr (GError) error = NULL;

  if (!sl_range_check (range, &error))
    {
      report (self, SL_SEVERITY_ERROR, "bad-range", (int) position, "%s", error->message);
      return 0;
    }

  if (!sl_range_reaches_max (range))
    {
      g_autofree char *last = sl_decimal_to_text (sl_range_get_value (range, sl_range_count (range) - 1));

      report (self, SL_SEVERITY_WARNING, "short-range", (int) position,
              _ ("Its steps end at %s, short of its maximum. Change the maximum or the step"), last);
    }
  return sl_range_count (range);
}

static guint64
count_choices (const Check *self, guint position)
{
  const char *chosen = sl_menu_get_item (self->menu, position)->default_choice;
  guint end = sl_menu_get_end (self->menu, position);
  gboolean is_found = chosen == NULL;

  for (guint i = position + 1; i < end; i++)
    is_found |= sl_menu_get_item (self->menu, i)->id == chosen;

  if (end == position + 1)
    report (self, SL_SEVERITY_ERROR, "no-choices", (int) position,
            _ ("It has no choices. Add some under it"));
  else if (!is_found)
    report (self, SL_SEVERITY_ERROR, "bad-default", (int) position,
            _ ("Its default, “%s”, is not the id of one of its choices. Name one of them"), chosen);
  return end - position - 1;
}

static guint
check_picker (Check *self, guint position)
{
  gboolean is_value = sl_menu_get_item (self->menu, position)->type == SL_ITEM_VALUE;
  guint64 n_pages = is_value ? count_values (self, position) : count_choices (self, position);
  guint n_free = (guint) (self->n_addresses - self->n_taken) / self->n_for_each;
  g_autofree char *count = g_strdup_printf ("%" G_GUINT64_FORMAT, n_pages);

  if (take_addresses (self, n_pages))
    return (guint) n_pages;

  report (
      self, SL_SEVERITY_ERROR, "no-room", (int) position,
      is_value
          ? _ ("Too many addresses: its range has %s values, and the %s has room for %u. Use a larger step "
               "or a smaller range")
          : _ ("Too many addresses: it has %s choices, and the %s has room for %u. Use fewer"),
      count, self->kit->name, n_free);
  return 0;
}

guint *
sl_menu_check (SlPartJob *job, const SlPage *card)
{
  const SlKit *kit = sl_part_job_get_kit (job);
  Check check = { job, card, sl_page_get_menu (card), kit };
  guint *sizes;

  check.n_addresses = sl_kit_get_display (kit, card->display)->bank->last_address;
  check.n_for_each = sl_menu_count_page_addresses (kit, card);
  if (sl_menu_get_enter_trigger (kit, card->display) == SL_TRIGGER_PRESS)
    check.n_for_each++;
  if (!check_whole (&check) || !check_rows (&check))
    return NULL;

  sizes = g_new0 (guint, check.menu->items->len);
  for (guint i = 0; i < check.menu->items->len; i++)
    if (sl_menu_get_item (check.menu, i)->type != SL_ITEM_PLAIN)
      sizes[i] = check_picker (&check, i);

  for (guint i = 0; i < card->links->len; i++)
    {
      const SlLink *link = sl_page_get_link (card, i);
      int position = sl_menu_find_item (check.menu, link->port);

      if (position >= 0 && sl_menu_opens (check.menu, position))
        report (
            &check, SL_SEVERITY_ERROR, "opens-and-leads", position,
            _ ("It opens a list or a picker, and so cannot also lead to “%s”. Remove the link, or give it to "
               "another item"),
            link->target);
    }
  return sizes;
}

guint
sl_menu_count_page_addresses (const SlKit *kit, const SlPage *card)
{
  return !sl_page_stays (card) && kit->family->exit_in_last_block ? 2 : 1;
}
