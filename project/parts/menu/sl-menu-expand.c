/* Works out a menu's pages: one for each row, value and choice, and on pushbuttons another for the second
 * key. */
#include "project/expand/sl-part-job.h"
#include "project/parts/menu/sl-menu-private.h"

#include <string.h>

#define OPEN_ICON "chevron-right"
#define CONFIRM_ICON "check"
#define BACK_ICON "back"

typedef struct
{
  SlPartJob *job;
  const SlPage *card;
  const SlMenu *menu;
  const guint *picker_sizes;
  const SlDisplay *display;
  /* NULL on a rocker. */
  const SlDisplay *second_key;
  const char *away_id;
  guint timeout_ms;
  SlLink timeout_link;
} Expander;

/* One thing that the menu can be showing. */
typedef struct
{
  const char *id;
  /* What it is about; NULL for a Back row. */
  const SlMenuItem *item;
  /* Where entering leads; without a target, nowhere. */
  SlLink entering;
  const char *enter_icon;
} Stop;

/* A list or a picker. Its stops and the rows of its view are in step. */
typedef struct
{
  SlView view;
  GArray *stops;
  GArray *rows;
  /* The item that it belongs to, if it is a picker. */
  const SlMenuItem *picker;
  const char *picker_id;
} Run;

static const char *
add_suffix (const char *id, const char *suffix)
{
  g_autofree char *longer = g_strconcat (id, suffix, NULL);

  return g_intern_string (longer);
}

static const Stop *
get_stop (const Run *run, guint position)
{
  return &g_array_index (run->stops, Stop, position);
}

static void
add_stop (Run *run, Stop stop, SlViewRow row)
{
  g_array_append_val (run->stops, stop);
  g_array_append_val (run->rows, row);
}

static char *
dup_value_text (const Expander *self, const SlMenuItem *item, guint position, gboolean is_translated)
{
  g_autofree char *number = sl_decimal_to_text (sl_range_get_value (&item->range, position));
  const char *unit = is_translated ? sl_part_job_translate (self->job, item->unit) : item->unit;
  gboolean is_word = unit != NULL && g_unichar_isalpha (g_utf8_get_char (unit));

  return g_strconcat (number, is_word ? " " : "", unit, NULL);
}

static char *
dup_name (const Expander *self, const Run *run, guint position)
{
  const char *label = g_array_index (run->rows, SlViewRow, position).label;
  g_autofree char *value = NULL;

  if (run->picker == NULL && get_stop (run, position)->item != NULL)
    return g_strdup (label);

  if (run->picker != NULL && run->view.role == SL_TEMPLATE_VALUE)
    label = value = dup_value_text (self, run->picker, position, FALSE);
  return g_strconcat (run->view.title, ": ", label, NULL);
}

/* A press that goes nowhere must still start the timeout again. */
static void
link_or_stay (const Expander *self, SlPage *page, SlTrigger trigger, const char *target, const char *own_id)
{
  if (target != NULL || self->timeout_ms > 0)
    sl_page_add_link (page, trigger, target != NULL ? target : own_id);
}

static void
link_steps (const Expander *self, const Run *run, guint position, SlPage *page)
{
  guint last = run->stops->len - 1;
  gboolean wraps = run->view.wraps_around && last > 0;
  const char *before = position > 0 || wraps ? get_stop (run, position > 0 ? position - 1 : last)->id : NULL;
  const char *after =
      position < last || wraps ? get_stop (run, position < last ? position + 1 : 0)->id : NULL;
  gboolean counts_up = run->view.role == SL_TEMPLATE_VALUE;

  if (self->second_key != NULL)
    {
      link_or_stay (self, page, SL_TRIGGER_PRESS, after, page->id);
      return;
    }

  link_or_stay (self, page, SL_TRIGGER_TOP, counts_up ? after : before, page->id);
  link_or_stay (self, page, SL_TRIGGER_BOTTOM, counts_up ? before : after, page->id);
}

/* Once another page has taken the menu's display, the second key must no longer work the menu. */
static void
add_link (const Expander *self, SlPage *page, SlLink link, const char *own_id)
{
  gboolean stays = link.display != SL_DISPLAY_OF_TARGET && link.display != self->display->number;

  g_array_append_val (page->links, link);
  if (stays)
    link_or_stay (self, page, link.trigger, NULL, own_id);
  else if (self->second_key != NULL)
    sl_page_add_link (page, link.trigger, self->away_id);
}

static void
link_entering (const Expander *self, const Stop *stop, SlPage *page)
{
  SlLink link = stop->entering;

  link.trigger = self->second_key != NULL ? SL_TRIGGER_PRESS : SL_TRIGGER_MIDDLE;
  if (link.target != NULL)
    add_link (self, page, link, stop->id);
  else
    link_or_stay (self, page, link.trigger, NULL, stop->id);
}

static void
add_main_page (const Expander *self, const Run *run, guint position)
{
  const Stop *stop = get_stop (run, position);
  g_autofree char *name = dup_name (self, run, position);
  g_autofree char *value = NULL;
  SlView view = run->view;
  SlPage *page;

  view.current = position;
  view.drawing = stop->item != NULL ? stop->item->drawing : NULL;
  view.duration_ms = stop->id != self->timeout_link.target ? self->timeout_ms : 0;
  if (view.role == SL_TEMPLATE_VALUE)
    {
      view.value = value = dup_value_text (self, run->picker, position, TRUE);
      view.percent = view.n_rows > 1 ? (int) ((guint64) 100 * position / (view.n_rows - 1)) : 100;
    }

  page = sl_part_job_add_page (self->job, stop->id, name, self->display, &view);
  page->wishes.row = run->picker_id;
  if (self->timeout_ms > 0)
    page->wishes.min_addresses = sl_menu_count_page_addresses (sl_part_job_get_kit (self->job), self->card);
  if (stop->item != NULL)
    page->line = stop->item->line;

  link_steps (self, run, position, page);
  if (self->second_key != NULL)
    page->companion = add_suffix (stop->id, SL_MENU_ENTER_SUFFIX);
  else
    link_entering (self, stop, page);
  if (view.duration_ms > 0)
    add_link (self, page, self->timeout_link, stop->id);
}

static void
add_second_page (const Expander *self, const Run *run, guint position)
{
  const Stop *stop = get_stop (run, position);
  SlViewRow row = { g_array_index (run->rows, SlViewRow, position).label, stop->enter_icon };
  SlView view = { SL_TEMPLATE_ENTER, .rows = &row, .n_rows = 1 };
  g_autofree char *name = dup_name (self, run, position);
  SlPage *page = sl_part_job_add_page (self->job, add_suffix (stop->id, SL_MENU_ENTER_SUFFIX), name,
                                       self->second_key, &view);

  page->companion = stop->id;
  if (stop->item != NULL)
    page->line = stop->item->line;
  link_entering (self, stop, page);
}

static Run
begin_run (const Expander *self, SlTemplateRole role, const char *title)
{
  /* One key can only go on, so it must come round. */
  gboolean wraps = self->second_key != NULL || (self->menu->wraps_around && role != SL_TEMPLATE_VALUE);

  return (Run){ { role, .title = title, .wraps_around = wraps },
                g_array_new (FALSE, FALSE, sizeof (Stop)),
                g_array_new (FALSE, FALSE, sizeof (SlViewRow)) };
}

static void
end_run (const Expander *self, Run *run)
{
  run->view.rows = &g_array_index (run->rows, SlViewRow, 0);
  run->view.n_rows = run->rows->len;
  for (guint i = 0; i < run->stops->len; i++)
    run->view.has_icons |= get_stop (run, i)->item != NULL && get_stop (run, i)->item->icon != NULL;

  for (guint i = 0; i < run->stops->len; i++)
    add_main_page (self, run, i);
  for (guint i = 0; self->second_key != NULL && i < run->stops->len; i++)
    add_second_page (self, run, i);

  g_array_unref (run->stops);
  g_array_unref (run->rows);
}

static SlLink
make_way_in (const Expander *self, const char *target)
{
  return (SlLink){ .target = target, .display = SL_DISPLAY_OF_TARGET, .transition = self->menu->transition };
}

static SlLink
make_way_back (const Expander *self, const char *target)
{
  static const SlDirection opposites[] = { [SL_DIRECTION_LEFT] = SL_DIRECTION_RIGHT,
                                           [SL_DIRECTION_RIGHT] = SL_DIRECTION_LEFT,
                                           [SL_DIRECTION_UP] = SL_DIRECTION_DOWN,
                                           [SL_DIRECTION_DOWN] = SL_DIRECTION_UP };
  SlLink link = make_way_in (self, target);

  link.transition.direction = opposites[link.transition.direction];
  return link;
}

static const char *
get_row_id (const Expander *self, guint position)
{
  return sl_id_join (self->card->id, sl_menu_get_item (self->menu, position)->id);
}

static const char *
get_value_id (const char *row_id, const SlRange *range, guint64 position)
{
  g_autofree char *number = sl_decimal_to_text (sl_range_get_value (range, position));

  return sl_id_join (row_id, number);
}

static void
add_values (const Expander *self, guint position)
{
  const SlMenuItem *item = sl_menu_get_item (self->menu, position);
  guint n_values = self->picker_sizes[position];
  g_autofree char *lowest = dup_value_text (self, item, 0, TRUE);
  g_autofree char *highest = dup_value_text (self, item, n_values - 1, TRUE);
  Run run = begin_run (self, SL_TEMPLATE_VALUE, item->label);

  run.picker = item;
  run.picker_id = get_row_id (self, position);
  run.view.widest_value = strlen (lowest) > strlen (highest) ? lowest : highest;
  for (guint i = 0; i < n_values; i++)
    add_stop (&run,
              (Stop){ get_value_id (run.picker_id, &item->range, i), item,
                      make_way_back (self, run.picker_id), CONFIRM_ICON },
              (SlViewRow){ item->label, item->icon });
  end_run (self, &run);
}

static void
add_choices (const Expander *self, guint position)
{
  const SlMenuItem *item = sl_menu_get_item (self->menu, position);
  Run run = begin_run (self, SL_TEMPLATE_CHOICE, item->label);

  run.picker = item;
  run.picker_id = get_row_id (self, position);
  for (const SlMenuItem *choice = item + 1; choice <= item + self->picker_sizes[position]; choice++)
    add_stop (&run,
              (Stop){ sl_id_join (run.picker_id, choice->id), choice, make_way_back (self, run.picker_id),
                      CONFIRM_ICON },
              (SlViewRow){ choice->label, choice->icon });
  end_run (self, &run);
}

/* The page that the item at @position opens at, or NULL. */
static const char *
get_opening (const Expander *self, guint position)
{
  const SlMenuItem *item = sl_menu_get_item (self->menu, position);

  if (item->type == SL_ITEM_PLAIN)
    return sl_menu_opens (self->menu, position) ? get_row_id (self, position + 1) : NULL;
  if (self->picker_sizes[position] == 0)
    return NULL;
  if (item->type == SL_ITEM_VALUE)
    return get_value_id (get_row_id (self, position), &item->range, sl_range_get_default (&item->range));
  return sl_id_join (get_row_id (self, position),
                     item->default_choice != NULL ? item->default_choice : item[1].id);
}

static Stop
make_item_stop (const Expander *self, guint position)
{
  const SlMenuItem *item = sl_menu_get_item (self->menu, position);
  const SlLink *exit = sl_part_job_get_exit (self->job, item->id);
  Stop stop = { get_row_id (self, position), item, make_way_in (self, get_opening (self, position)),
                OPEN_ICON };

  if (sl_menu_opens (self->menu, position))
    return stop;

  stop.enter_icon = CONFIRM_ICON;
  if (exit != NULL)
    stop.entering = *exit;
  return stop;
}

/* The list under the item at @parent, or at -1 the first list. */
static void
add_list (const Expander *self, int parent)
{
  guint end = parent >= 0 ? sl_menu_get_end (self->menu, parent) : self->menu->items->len;
  const char *title = parent >= 0 ? sl_menu_get_item (self->menu, parent)->label : self->card->name;
  Run run = begin_run (self, SL_TEMPLATE_ITEM, title);

  for (guint i = parent + 1; i < end; i = sl_menu_get_end (self->menu, i))
    add_stop (&run, make_item_stop (self, i),
              (SlViewRow){ sl_menu_get_item (self->menu, i)->label, sl_menu_get_item (self->menu, i)->icon,
                           sl_menu_opens (self->menu, i) });

  if (parent >= 0)
    add_stop (&run,
              (Stop){ sl_id_join (get_row_id (self, parent), SL_MENU_BACK_ID), NULL,
                      make_way_back (self, get_row_id (self, parent)), BACK_ICON },
              (SlViewRow){ self->menu->back_label, BACK_ICON });
  end_run (self, &run);
}

static void
add_blank (const Expander *self, const SlDisplay *display)
{
  SlPage *page = sl_part_job_add_page (self->job, self->away_id, self->card->name, display, NULL);

  page->wishes.is_optional = TRUE;
  page->led_on = page->led_off = SL_LED_OFF;
}

void
sl_menu_expand (SlPartJob *job, const SlPage *card)
{
  const SlKit *kit = sl_part_job_get_kit (job);
  g_autofree guint *picker_sizes = sl_menu_check (job, card);
  const SlLink *timeout_exit = sl_part_job_get_exit (job, NULL);
  Expander self = { job, card, sl_page_get_menu (card), picker_sizes,
                    sl_kit_get_display (kit, card->display) };

  self.away_id = add_suffix (card->id, SL_MENU_AWAY_SUFFIX);
  if (picker_sizes == NULL)
    {
      add_blank (&self, self.display);
      sl_part_job_add_entrance (job, card->id, self.away_id);
      return;
    }

  if (sl_menu_get_enter_trigger (kit, card->display) == SL_TRIGGER_PRESS)
    self.second_key = sl_menu_get_enter_display (kit, card->display);
  self.timeout_ms = sl_kit_has_timers (kit) ? sl_page_get_frame (card, 0)->duration_ms : 0;
  self.timeout_link = (SlLink){ SL_TRIGGER_TIMER, get_row_id (&self, 0), SL_DISPLAY_OF_TARGET };
  if (timeout_exit != NULL && timeout_exit->target != card->id)
    self.timeout_link = *timeout_exit;

  /* First, so that it is what the second key starts with when the menu does not start. */
  if (self.second_key != NULL)
    add_blank (&self, self.second_key);
  sl_part_job_add_entrance (job, card->id, get_row_id (&self, 0));

  add_list (&self, -1);
  for (guint i = 0; i < self.menu->items->len; i++)
    {
      SlItemType type = sl_menu_get_item (self.menu, i)->type;

      if (type == SL_ITEM_VALUE && picker_sizes[i] > 0)
        add_values (&self, i);
      else if (type == SL_ITEM_CHOICES && picker_sizes[i] > 0)
        add_choices (&self, i);
      else if (type == SL_ITEM_PLAIN && sl_menu_opens (self.menu, i))
        add_list (&self, (int) i);
    }
}
