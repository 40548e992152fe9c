/* Random panels on the emulator of each kit with pushbuttons, against an interpreter that knows nothing of
 * pages. */
#include "project/parts/sl-detach.h"
#include "protocol/families/sl-kit-table.h"
#include "tests/parts/sl-parts-test.h"

#include <string.h>

#define N_SEEDS 25
#define N_PRESSES 150
#define MAX_BANKS 4
#define MAX_DISPLAYS 16
#define ALWAYS MAX_BANKS
#define N_GROUPS 2

typedef enum
{
  NO_KEY,
  BUTTON,
  TOGGLE,
  RADIO,
  CYCLE,
  BANK,
  N_TYPES,
} Type;

static const char *const type_words[] = { NULL, "button", "toggle", "radio", "cycle", "bank" };

typedef struct
{
  Type type;
  /* A radio key's group, or a bank key's bank. */
  int other;
  int n_states;
  int default_state;
  gboolean is_default_written;
  gboolean sends;
  int state;
} Key;

typedef struct
{
  const SlKit *kit;
  int n_banks;
  int n_displays;
  /* By bank, with those that are always there last, and by display. */
  Key keys[MAX_BANKS + 1][MAX_DISPLAYS + 1];
  int bank;
} Panel;

static Key
make_key (const Panel *self, int bank, GRand *random)
{
  Key key = { g_rand_int_range (random, 0, N_TYPES), .n_states = 1, .sends = g_rand_boolean (random) };

  if (key.type == BANK)
    key.other = g_rand_int_range (random, 0, self->n_banks);
  if (key.type == RADIO)
    key.other = bank == ALWAYS ? N_GROUPS : g_rand_int_range (random, 0, N_GROUPS);
  if (key.type == TOGGLE || key.type == RADIO)
    key.n_states = 2;
  if (key.type == CYCLE)
    key.n_states = g_rand_int_range (random, 1, 5);
  key.default_state = key.type != RADIO ? g_rand_int_range (random, 0, key.n_states) : 0;
  key.is_default_written = key.default_state > 0;
  return key;
}

/* A group starts with the key that says so, or else with its first. */
static void
choose_group_default (Panel *self, int group, GRand *random)
{
  Key *first = NULL;
  Key *chosen = NULL;

  for (int bank = 0; bank <= ALWAYS; bank++)
    for (int display = 1; display <= self->n_displays; display++)
      {
        Key *key = &self->keys[bank][display];

        if (key->type != RADIO || key->other != group)
          continue;
        if (first == NULL)
          first = key;
        if (g_rand_int_range (random, 0, 4) == 0)
          chosen = key;
      }

  if (chosen != NULL)
    chosen->is_default_written = TRUE;
  if (first != NULL)
    (chosen != NULL ? chosen : first)->default_state = 1;
}

static Panel
make_panel (const SlKit *kit, GRand *random)
{
  Panel self = { kit, g_rand_int_range (random, 1, MAX_BANKS + 1) };

  self.n_displays = (int) kit->displays[kit->n_displays - 1].number;
  for (int display = 1; display <= self.n_displays; display++)
    {
      gboolean is_always = g_rand_int_range (random, 0, 4) == 0;

      for (int bank = 0; !is_always && bank < self.n_banks; bank++)
        self.keys[bank][display] = make_key (&self, bank, random);
      if (is_always)
        self.keys[ALWAYS][display] = make_key (&self, ALWAYS, random);
    }
  for (int group = 0; group <= N_GROUPS; group++)
    choose_group_default (&self, group, random);
  return self;
}

static void
write_key (const Key *key, int bank, int display, GString *xml)
{
  g_string_append_printf (xml, "<key id='k%d-%d' display='%d' type='%s'", bank, display, display,
                          type_words[key->type]);
  if (key->type == RADIO)
    g_string_append_printf (xml, " group='g%d'", key->other);
  if (key->type == BANK)
    g_string_append_printf (xml, " bank='b%d'", key->other);
  if (key->is_default_written && key->type == CYCLE)
    g_string_append_printf (xml, " default='c%d'", key->default_state);
  else if (key->is_default_written)
    g_string_append (xml, " default='on'");
  if (key->sends)
    g_string_append_printf (xml, " send='K%d-%d\\r'", bank, display);
  if (key->sends && key->type == TOGGLE)
    g_string_append_printf (xml, " send-off='OFF%d-%d\\x01'", bank, display);

  g_string_append_c (xml, '>');
  for (int i = 0; key->type == CYCLE && i < key->n_states; i++)
    g_string_append_printf (xml, "<choice id='c%d'/>", i);
  g_string_append (xml, "</key>");
}

static SlProject *
make_project (const Panel *self)
{
  g_autoptr (GString) xml = g_string_new ("<panel id='p'>");

  for (int bank = 0; bank <= ALWAYS; bank++)
    {
      if (bank < self->n_banks)
        g_string_append_printf (xml, "<bank id='b%d'>", bank);
      for (int display = 1; display <= self->n_displays; display++)
        if (self->keys[bank][display].type != NO_KEY)
          write_key (&self->keys[bank][display], bank, display, xml);
      if (bank < self->n_banks)
        g_string_append (xml, "</bank>");
    }
  g_string_append (xml, "</panel>");
  return sl_test_project (self->kit->id, xml->str);
}

static void
enter_bank (Panel *self, int bank)
{
  if (bank != ALWAYS)
    self->bank = bank;
  for (int display = 1; display <= self->n_displays; display++)
    self->keys[bank][display].state = self->keys[bank][display].default_state;
}

static int
get_bank_on (const Panel *self, int display)
{
  return self->keys[ALWAYS][display].type != NO_KEY ? ALWAYS : self->bank;
}

/* Returns the string that it sends. */
static char *
press (Panel *self, int display)
{
  int bank = get_bank_on (self, display);
  Key *key = &self->keys[bank][display];
  gboolean turns_off = key->type == TOGGLE && key->state == 1;

  if (key->type == NO_KEY)
    return g_strdup ("");

  for (int other = 1; key->type == RADIO && other <= self->n_displays; other++)
    if (self->keys[bank][other].type == RADIO && self->keys[bank][other].other == key->other)
      self->keys[bank][other].state = 0;
  key->state = (key->state + 1) % key->n_states;
  if (key->type == BANK)
    enter_bank (self, key->other);

  if (!key->sends)
    return g_strdup ("");
  return turns_off ? g_strdup_printf ("OFF%d-%d\x01", bank, display)
                   : g_strdup_printf ("K%d-%d\r", bank, display);
}

static void
assert_shows (const Panel *self, int display, const SlBuild *build, const SlEmulator *emulator)
{
  const Key *key = &self->keys[get_bank_on (self, display)][display];
  const char *shown = sl_test_get_showing (build, emulator, display);
  g_autoptr (GString) expected = g_string_new (NULL);

  if (key->type == NO_KEY)
    {
      g_assert_true (shown == NULL || g_str_has_prefix (shown, "p:blank"));
      return;
    }

  g_string_printf (expected, "p.k%d-%d", get_bank_on (self, display), display);
  if (key->type == CYCLE)
    g_string_append_printf (expected, ".c%d", key->state);
  else if (key->n_states == 2)
    g_string_append (expected, key->state == 1 ? ".on" : ".off");
  g_assert_cmpstr (shown, ==, expected->str);
}

/* A C1603H reports a press as 80 plus the key's number, then sends the string, and a release as C0 plus it.
 */
static void
assert_sends (SlEmulator *emulator, int display, const char *string)
{
  g_autoptr (GBytes) output = sl_emulator_take_output (emulator, G_MAXSIZE);
  g_autofree char *expected = g_strdup_printf ("%c%s%c", 0x80 + display, string, 0xC0 + display);

  if (sl_kit_find_setting (sl_emulator_get_kit (emulator), "page-press") != NULL)
    g_assert_cmpmem (g_bytes_get_data (output, NULL), g_bytes_get_size (output), expected, strlen (expected));
}

static void
walk (Panel *self, const SlBuild *build, GRand *random)
{
  g_autoptr (SlEmulator) emulator = sl_emulator_new (self->kit, SL_EMULATOR_NEW);

  sl_emulator_load (emulator, build->memory);
  g_bytes_unref (sl_emulator_take_output (emulator, G_MAXSIZE));
  enter_bank (self, ALWAYS);
  enter_bank (self, 0);
  for (guint i = 0; i < N_PRESSES; i++)
    {
      int pressed = g_rand_int_range (random, 1, self->n_displays + 1);
      g_autofree char *string = NULL;

      for (int display = 1; display <= self->n_displays; display++)
        assert_shows (self, display, build, emulator);
      string = press (self, pressed);
      sl_test_press (emulator, pressed, SL_TRIGGER_PRESS);
      assert_sends (emulator, pressed, string);
    }
}

static guint
count_states (const Panel *self)
{
  guint count = 0;

  for (int bank = 0; bank <= ALWAYS; bank++)
    for (int display = 1; display <= self->n_displays; display++)
      count += self->keys[bank][display].type != NO_KEY ? self->keys[bank][display].n_states : 0;
  return count;
}

static void
assert_detaches_alike (const SlProject *project, const SlBuild *build)
{
  g_autoptr (SlProject) detached = sl_project_copy (project);
  g_autoptr (GHashTable) ids = sl_project_detach (detached, g_intern_string ("p"), NULL);
  g_autoptr (SlProject) reopened = sl_test_reopen (detached);
  g_autoptr (SlBuild) rebuilt = sl_build_new (reopened);

  g_assert_cmpuint (g_hash_table_size (ids), ==, build->n_pages);
  sl_assert_same_memory (build, rebuilt);
}

/* Into the first free place of the first bank, which comes early in the file. */
static void
assert_new_key_moves_nothing (Panel panel, SlProject *project, const SlBuild *before)
{
  g_autoptr (SlProject) grown = NULL;
  g_autoptr (SlBuild) build = NULL;
  int display = 2;

  while (display <= panel.n_displays &&
         (panel.keys[0][display].type != NO_KEY || get_bank_on (&panel, display) == ALWAYS))
    display++;
  if (display > panel.n_displays || count_states (&panel) == 0)
    return;

  panel.keys[0][display] = (Key){ TOGGLE, .n_states = 2 };
  grown = make_project (&panel);
  sl_project_keep_addresses (project, before);
  sl_project_withdraw_page (project, g_intern_string ("p"));
  sl_project_take_page (project, sl_page_ref ((SlPage *) sl_test_page (grown, "p")));
  build = sl_build_new_full (project, NULL, before);

  for (const SlBuiltPage *built = before->pages; built < before->pages + before->n_pages; built++)
    if (!g_str_has_prefix (built->page->id, "p:blank"))
      g_assert_cmpuint (sl_test_get_address (build, built->page->id), ==, sl_built_page_get_address (built));
}

static void
test_runs (gconstpointer kit)
{
  for (guint seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed * 100 + g_str_hash (((const SlKit *) kit)->id));
      Panel panel = make_panel (kit, random);
      g_autoptr (SlProject) project = make_project (&panel);
      g_autoptr (SlBuild) build = sl_build_new (project);

      sl_assert_builds (build);
      g_assert_cmpuint (build->n_pages, <=, count_states (&panel) + panel.n_displays);
      walk (&panel, build, random);
      if (seed % 5 == 0)
        assert_detaches_alike (project, build);
      assert_new_key_moves_nothing (panel, project, build);
    }
}

static void
test_beside_pages_and_menus (void)
{
  g_autoptr (SlBuild) build =
      sl_test_build ("c1603h modules='5'",
                     "<page id='clock' display='5'><link on='press' to='alarm'/></page>"
                     "<page id='alarm' display='5'><link on='press' to='desk.mute.on'/></page>"
                     "<panel id='desk'><key id='mute' display='1' type='toggle'/>"
                     "<key id='more' display='2' to='setup'/></panel>"
                     "<menu id='setup' display='2'><item id='a'/><item id='done' to='desk.more'/></menu>");

  sl_assert_builds (build);
  sl_assert_leads_to (build, "", 5, "clock");
  sl_assert_leads_to (build, "", 2, "desk.more");
  sl_assert_leads_to (build, "press 5; press 5", 1, "desk.mute.on");
  sl_assert_leads_to (build, "press 2; press 2", 2, "setup.done");
  sl_assert_leads_to (build, "press 2; press 2; press 3", 2, "desk.more");
  sl_assert_leads_to (build, "press 2; press 2; press 3", 3, "setup:away");
  sl_assert_leads_to (build, "press 1; show desk", 1, "desk.mute.off");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  for (guint i = 0; i < sl_kit_get_count (); i++)
    {
      g_autofree char *path = g_strconcat ("/panel-promise/runs/", sl_kit_get (i)->id, NULL);

      if (sl_kit_get_display (sl_kit_get (i), 1) != NULL)
        sl_test_add_data (path, sl_kit_get (i), test_runs);
    }
  sl_test_add ("/panel-promise/beside-pages-and-menus", test_beside_pages_and_menus);
  return g_test_run ();
}
