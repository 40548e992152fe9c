/* Downloads that send only what has changed, and the cases in which they must not. */
#include "project/compiler/sl-build.h"
#include "protocol/base/sl-protocol-error.h"
#include "tests/support/sl-bench-top.h"
#include "tests/support/sl-noisy-wire.h"
#include "tests/support/sl-test.h"

static const char *const kits[] = { "dev-kit-8", "c1603h", "eng-kit-8-r" };

static SlDelivery
deliver (SlNoisyWire *wire, SlMemory *memory, SlDownloadFlags flags)
{
  SlDelivery delivery = { SL_DOWNLOAD_CHANGES, flags, "port" };
  g_autoptr (GError) error = NULL;

  sl_noisy_wire_mend (wire);
  sl_test_deliver (wire, memory, &delivery, &error);
  g_assert_no_error (error);
  return delivery;
}

static gsize
count_bytes (const SlNoisyWire *wire)
{
  return wire->n_bytes[FALSE] + wire->n_bytes[TRUE];
}

static void
test_one_in_200 (void)
{
  for (guint i = 0; i < 2; i++)
    {
      const SlKit *kit = sl_test_kit (kits[i]);
      g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (kit, SL_EMULATOR_USED);
      g_autoptr (SlMemory) before = sl_test_make_ring (kit, 200, 0, 0);
      g_autoptr (SlMemory) after = sl_test_make_ring (kit, 200, 77, 1);
      SlDelivery delivery;
      gsize full_size;

      deliver (wire, before, 0);
      full_size = count_bytes (wire);
      delivery = deliver (wire, after, 0);
      g_assert_cmpuint (delivery.n_written, ==, 1);
      g_assert_cmpuint (delivery.result.n_unread, >=, 390);
      g_assert_cmpuint (count_bytes (wire) * 100, <=, full_size * 3);
      g_assert_true (sl_test_holds (wire->emulator, after));
    }
}

static void
test_nothing_changed (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (kits); i++)
    {
      const SlKit *kit = sl_test_kit (kits[i]);
      g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (kit, SL_EMULATOR_USED);
      g_autoptr (SlMemory) memory = sl_test_make_ring (kit, 20, 0, 0);
      SlDelivery delivery = deliver (wire, memory, 0);

      g_assert_cmpint (delivery.erased, ==, sl_kit_has_flash (kit));
      delivery = deliver (wire, memory, 0);
      g_assert_cmpuint (delivery.n_written, ==, 0);
      g_assert_false (delivery.erased);
      g_assert_cmpuint (wire->n_bytes[FALSE], <, 500);
      g_assert_true (sl_test_holds (wire->emulator, memory) && sl_test_starts_right (wire->emulator, memory));
    }
}

static void
test_flash_is_erased_for_any_change (void)
{
  const SlKit *kit = sl_test_kit ("eng-kit-8-r");
  g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (kit, SL_EMULATOR_NEW);
  g_autoptr (SlMemory) before = sl_test_make_ring (kit, 9, 0, 0);
  g_autoptr (SlMemory) after = sl_test_make_ring (kit, 9, 4, 1);

  deliver (wire, before, 0);
  g_assert_true (deliver (wire, after, 0).erased);
  g_assert_true (sl_test_holds (wire->emulator, after));
}

/* The second unit lacks only the latest edit, which a random sample would miss. */
static void
test_another_unit (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (kits); i++)
    {
      const SlKit *kit = sl_test_kit (kits[i]);
      g_autoptr (SlNoisyWire) first = sl_noisy_wire_new (kit, SL_EMULATOR_NEW);
      g_autoptr (SlNoisyWire) second = sl_noisy_wire_new (kit, SL_EMULATOR_NEW);
      g_autoptr (SlMemory) before = sl_test_make_ring (kit, 60, 0, 0);
      g_autoptr (SlMemory) after = sl_test_make_ring (kit, 60, 31, 1);

      deliver (second, before, 0);
      g_assert_cmpuint (deliver (first, before, 0).n_written, >=, 120);
      if (sl_kit_has_flash (kit))
        continue;
      deliver (first, after, 0);
      g_assert_cmpuint (deliver (second, after, 0).n_written, >=, 120);
      g_assert_true (sl_test_holds (second->emulator, after));
    }
}

static void
test_verify_reads_what_is_skipped (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (kits); i++)
    {
      const SlKit *kit = sl_test_kit (kits[i]);
      g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (kit, SL_EMULATOR_NEW);
      g_autoptr (SlMemory) ours = sl_test_make_ring (kit, 60, 0, 0);
      g_autoptr (SlMemory) theirs = sl_test_make_ring (kit, 60, 31, 1);
      SlDelivery delivery;

      deliver (wire, ours, 0);
      g_assert_true (sl_test_deliver (wire, theirs, &(SlDelivery){ 0 }, NULL));
      delivery = deliver (wire, ours, SL_DOWNLOAD_VERIFY);
      g_assert_cmpuint (delivery.result.n_unread, ==, 0);
      g_assert_true (sl_test_holds (wire->emulator, ours));
      g_assert_cmpuint (deliver (wire, ours, 0).n_written, ==, 0);
    }
}

static void
cancel_half_way (const SlProgress *progress, gpointer cancellable)
{
  if (progress->phase == SL_PHASE_WRITING && progress->fraction > 0.5)
    g_cancellable_cancel (cancellable);
}

static void
test_resumes (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (kits) * 2; i++)
    {
      const SlKit *kit = sl_test_kit (kits[i / 2]);
      g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (kit, SL_EMULATOR_USED);
      g_autoptr (SlMemory) memory = sl_test_make_ring (kit, 60, 0, 0);
      g_autoptr (GCancellable) cancellable = g_cancellable_new ();
      SlDelivery delivery = { SL_DOWNLOAD_EVERYTHING,         0,          "port", NULL, cancellable,
                              i % 2 ? cancel_half_way : NULL, cancellable };

      sl_noisy_wire_arm (wire, (SlFault){ SL_FAULT_UNPLUGGED, FALSE, i % 2 ? G_MAXSIZE : 25000 });
      g_assert_false (sl_test_deliver (wire, memory, &delivery, NULL));
      delivery = deliver (wire, memory, 0);
      g_assert_cmpuint (delivery.n_written, <, 110);
      g_assert_cmpuint (delivery.n_written, >, 0);
      g_assert_false (delivery.erased);
      g_assert_true (sl_test_holds (wire->emulator, memory) && sl_test_starts_right (wire->emulator, memory));
    }
}

static void
test_inserting_moves_nothing (void)
{
  g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (sl_test_kit ("dev-kit-8"), SL_EMULATOR_NEW);
  g_autoptr (SlProject) project = sl_test_project (
      "dev-kit-8",
      "<page id='a'><frame><text>a</text></frame></page><page id='b'><frame "
      "ms='100'><text>b</text></frame><frame ms='100'/></page><page "
      "id='c'><frame><text>c</text></frame></page><page id='d'><frame><text>d</text></frame></page>");
  g_autoptr (SlBuild) before = sl_build_new (project);
  g_autoptr (SlBuild) after = NULL;
  g_autoptr (SlProject) edited = NULL;
  SlPage *page = sl_page_new ("new", SL_DISPLAY_ROCKER);

  deliver (wire, before->memory, 0);
  sl_project_keep_addresses (project, before);
  edited = sl_project_copy (project);
  sl_page_add_frame (page, 0);
  sl_project_take_page (edited, page);
  sl_project_move_page_in_list (edited, page->id, 1);
  sl_page_add_frame (sl_project_edit_page (edited, g_intern_string ("b")), 100);
  after = sl_build_new (edited);
  /* The new page's picture and block, and the three pictures and two blocks of the page that grew. */
  g_assert_cmpuint (deliver (wire, after->memory, 0).n_written, <=, 7);
  g_assert_true (sl_test_holds (wire->emulator, after->memory));
  g_assert_cmphex (sl_built_page_get_address (sl_build_find_page (after, g_intern_string ("c"))), ==, 4);
}

static void
test_estimates (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (kits); i++)
    {
      const SlKit *kit = sl_test_kit (kits[i]);
      g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (kit, SL_EMULATOR_NEW);
      g_autoptr (SlMemory) memory = sl_test_make_ring (kit, 30, 0, 0);

      for (guint round = 0; round < 3; round++)
        {
          SlDelivery delivery = deliver (wire, memory, round == 2 ? SL_DOWNLOAD_VERIFY : 0);

          g_assert_cmpfloat_with_epsilon (
              (double) delivery.estimate_us / (double) delivery.result.duration_us, 1, 0.1);
        }
    }
}

static void
test_batch_never_spoils_flash (void)
{
  const SlKit *kit = sl_test_kit ("eng-kit-8-r");
  g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (kit, SL_EMULATOR_NEW);
  g_autoptr (SlMemory) first = sl_test_make_ring (kit, 3, 0, 0);
  g_autoptr (SlMemory) second = sl_test_make_ring (kit, 3, 2, 1);
  g_autoptr (GError) error = NULL;
  SlDelivery delivery = { SL_DOWNLOAD_BATCH };

  deliver (wire, first, 0);
  g_assert_false (sl_test_deliver (wire, second, &delivery, &error));
  g_assert_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_DIFFERENT);
  sl_assert_contains (error->message, "picture 0003");
  g_assert_false (delivery.result.changed_controller);
  g_assert_true (sl_test_holds (wire->emulator, first));
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/changes/one-in-200", test_one_in_200);
  sl_test_add ("/changes/nothing-changed", test_nothing_changed);
  sl_test_add ("/changes/flash-is-erased-for-any-change", test_flash_is_erased_for_any_change);
  sl_test_add ("/changes/another-unit", test_another_unit);
  sl_test_add ("/changes/verify-reads-what-is-skipped", test_verify_reads_what_is_skipped);
  sl_test_add ("/changes/resumes", test_resumes);
  sl_test_add ("/changes/inserting-moves-nothing", test_inserting_moves_nothing);
  sl_test_add ("/changes/estimates", test_estimates);
  sl_test_add ("/changes/batch-never-spoils-flash", test_batch_never_spoils_flash);
  return g_test_run ();
}
