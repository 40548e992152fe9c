/* What is wrong with a part is said with the item's or key's name, and with what to do. */
#include "tests/parts/sl-parts-test.h"
#include "tests/support/sl-run.h"

#include <string.h>

#define ROCKER "dev-kit-8"
#define KEYS "c1603h' modules='4"
#define MENU(items) "<menu id='m'>" items "</menu>"
#define VALUE(attributes) MENU ("<item id='speed'><value " attributes "/></item>")
#define PANEL(keys) "<panel id='p'>" keys "</panel>"

typedef struct
{
  const char *name;
  const char *kit;
  const char *body;
  int status;
  const char *place;
  const char *cause;
} Fault;

/* clang-format off */
static const Fault faults[] = {
  { "step-of-0", ROCKER, VALUE ("min='0' max='9' step='0'"), 1, "m.speed", "Make the step more than 0" },
  { "step-below-0", ROCKER, VALUE ("min='0' max='9' step='-1'"), 1, "m.speed", "Make the step more than 0" },
  { "range-upside-down", ROCKER, VALUE ("min='9' max='0'"), 1, "m.speed", "Swap them" },
  { "default-outside", ROCKER, VALUE ("min='0' max='9' default='10'"), 1, "m.speed", "Choose one from 0 to 9" },
  { "default-between", ROCKER, VALUE ("min='0' max='10' step='5' default='3'"), 1, "m.speed", "not reached from 0" },
  { "fine-minimum", ROCKER, VALUE ("min='0.25' max='9' step='0.5'"), 1, "m.speed", "more decimals than its step" },
  { "short-range", ROCKER, VALUE ("min='0' max='10' step='3'"), 0, "m.speed", "end at 9" },
  { "no-number", ROCKER, VALUE ("min='0' max='fast'"), 1, "“speed”", "“fast” is not a number" },
  { "ambiguous-comma", ROCKER, VALUE ("min='0' max='1,000'"), 1, "“speed”", "thousands or decimals" },
  { "no-maximum", ROCKER, VALUE ("min='0'"), 1, "“speed”", "needs both" },
  { "huge-range", ROCKER, VALUE ("min='-999999999999' max='999999999999' step='0.000001'"), 1, "m.speed",
    "1999999999998000001 values" },
  { "range-for-another-kit", "eng-kit-8-r", VALUE ("min='0' max='600'"), 1, "m.speed", "Use a larger step" },
  { "repeated-id", ROCKER, MENU ("<item id='a'><item id='b'/></item><item id='b'/>"), 1, "“b”", "used twice" },
  { "repeated-choice", ROCKER, MENU ("<item id='a'><choice id='b'/><choice id='b'/></item>"), 1, "“b”", "used twice" },
  { "unknown-default", ROCKER, MENU ("<item id='a' default='x'><choice id='b'/></item>"), 1, "m.a", "“x”, is not" },
  { "to-nowhere", ROCKER, MENU ("<item id='a' to='gone'/>"), 1, "“m.a” links to “gone”", "Link it elsewhere" },
  { "to-a-lost-value", ROCKER, "<page id='x'><link on='top' to='m.speed.11'/></page>" VALUE ("min='0' max='9'"), 1,
    "“x” links to “m.speed.11”", "Link it elsewhere" },
  { "start-nowhere", ROCKER, "<start page='m.b'/>" MENU ("<item id='a'/>"), 1, "“m.b”", "no such page" },
  { "opens-and-leads", ROCKER, MENU ("<item id='a' to='m'><item id='b'/></item>"), 1, "m.a", "Remove the link" },
  { "value-and-items", ROCKER, MENU ("<item id='a'><value min='0' max='1'/><item id='b'/></item>"), 1, "“a”", "Move the rest" },
  { "clash-with-a-page", ROCKER, "<page id='m.a'/>" MENU ("<item id='a'/>"), 1, "m.a", "Change one of the ids" },
  { "no-items", ROCKER, "<menu id='m'/>", 1, "(m)", "It has no items" },
  { "unknown-icon", ROCKER, MENU ("<item id='a' icon='teapot'/>"), 1, "“a”", "no icon “teapot”" },
  { "unknown-style", ROCKER, "<menu id='m' style='neon'><item id='a'/></menu>", 1, "“m”", "use one of list" },
  { "one-key", "c1603h' modules='1", MENU ("<item id='a'/>"), 1, "(m)", "a rocker, or two keys" },
  { "timeout-without-timers", KEYS, "<menu id='m' timeout-ms='5000'><item id='a'/></menu>", 1, "(m)", "no timers" },
  { "label-cut", KEYS, MENU ("<item id='a' label='Abcdefghijklmnopqrstuvwxyz'/>"), 0, "m.a", "does not fit" },

  { "two-keys-in-a-place", KEYS, PANEL ("<bank id='b'><key id='x' display='1'/><key id='y' display='1'/></bank>"), 1,
    "p.y", "same time as “x”" },
  { "key-under-a-fixed-one", KEYS, PANEL ("<key id='x' display='1'/><bank id='b'><key id='y' display='1'/></bank>"), 1,
    "p.y", "same time as “x”" },
  { "no-such-display", KEYS, PANEL ("<key id='x' display='5'/>"), 1, "p.x", "display 5" },
  { "display-is-no-number", KEYS, PANEL ("<key id='x' display='rocker'/>"), 1, "“x”", "from 1 to 40" },
  { "no-such-bank", KEYS, PANEL ("<key id='x' display='1' type='bank' bank='b'/>"), 1, "p.x", "no such bank" },
  { "bank-without-a-way-out", KEYS, PANEL ("<bank id='a'><key id='x' display='1' type='bank' bank='b'/></bank>"
    "<bank id='b'><key id='y' display='1'/></bank>"), 0, "p.x", "“b”, which cannot be left" },
  { "string-too-long", KEYS, PANEL ("<key id='x' display='1' send='0123456789ABCDE\\r'/>"), 1, "p.x", "15" },
  { "string-unsendable", "dev-kit-7", PANEL ("<key id='x' display='1' send='GO'/>"), 0, "p.x", "cannot send strings" },
  { "two-defaults", KEYS, PANEL ("<key id='x' display='1' type='radio' group='g' default='on'/>"
    "<key id='y' display='2' type='radio' group='g' default='on'/>"), 1, "p.y", "Choose one" },
  { "group-named-as-a-key", KEYS, PANEL ("<key id='x' display='1' type='radio' group='x'/>"), 1, "p.x", "Rename one" },
  { "cycle-without-choices", KEYS, PANEL ("<key id='x' display='1' type='cycle'/>"), 1, "p.x", "no choices" },
  { "repeated-key", KEYS, PANEL ("<key id='x' display='1'/><key id='x' display='2'/>"), 1, "“x”", "used twice" },
  { "no-pushbuttons", ROCKER, PANEL ("<key id='x' display='1'/>"), 1, "(p)", "needs pushbuttons" },
};
/* clang-format on */

static void
test_fault (gconstpointer data)
{
  const Fault *fault = data;
  g_autofree char *xml =
      g_strdup_printf ("<switchloom version='2' kit='%s'>\n%s</switchloom>", fault->kit, fault->body);
  g_auto (SlOutput) output = { NULL };
  g_autofree char *said = NULL;

  sl_test_write ("bad.switchloom", xml);
  output = sl_run (fault->status, "check bad.switchloom");
  said = g_strconcat (output.err, output.out, NULL);
  *strchr (said, '\n') = '\0';
  sl_assert_contains (said, "bad.switchloom:");
  sl_assert_contains (said, fault->place);
  sl_assert_contains (said, fault->cause);
}

static void
test_depth (void)
{
  static const struct
  {
    guint depth;
    int status;
    const char *said;
  } cases[] = { { 32, 0, "63 pages" }, { 33, 1, "At “i32”: The nesting of items is over the limit of 32" } };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *closing = sl_test_repeat ("", "</item>", cases[i].depth, "</menu></switchloom>");
      g_autofree char *xml = sl_test_repeat ("<switchloom version='2' kit='dev-kit-8'><menu id='m'>",
                                             "<item id='i#'>", cases[i].depth, closing);

      sl_test_write ("deep.switchloom", xml);
      sl_assert_says (sl_run (cases[i].status, "check deep.switchloom"), cases[i].said);
    }
}

static void
test_too_many_items (void)
{
  g_autofree char *body = sl_test_repeat ("<menu id='m'>", "<item id='i#'/>", 200, "</menu>");
  g_autoptr (SlBuild) build = sl_test_build ("c1603h", body);
  const SlProblem *problem = build->problems->pdata[0];

  g_assert_cmpstr (problem->page_id, ==, "m.i127");
  sl_assert_contains (problem->message, "Use fewer items");
  g_assert_cmpuint (build->n_pages, ==, 1);
}

static void
test_numbers_as_typed (void)
{
  g_autoptr (SlBuild) build = sl_test_build (ROCKER, VALUE ("min=' −1 ' max='+１' step=',50' default='-.5'"));

  sl_assert_warns (build, "");
  sl_assert_leads_to (build, "press middle", 0, "m.speed.-0.50");
  sl_assert_leads_to (build, "press middle; press top", 0, "m.speed.0.00");
  sl_assert_leads_to (build, "press middle; press top; press top; press top; press top", 0, "m.speed.1.00");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  for (guint i = 0; i < G_N_ELEMENTS (faults); i++)
    {
      g_autofree char *path = g_strconcat ("/part-faults/", faults[i].name, NULL);

      sl_test_add_data (path, &faults[i], test_fault);
    }
  sl_test_add ("/part-faults/depth", test_depth);
  sl_test_add ("/part-faults/too-many-items", test_too_many_items);
  sl_test_add ("/part-faults/numbers-as-typed", test_numbers_as_typed);
  return g_test_run ();
}
