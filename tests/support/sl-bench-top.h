/* Downloads to an emulator as the programs do, and looks inside it afterwards. */
#pragma once

#include "protocol/download/sl-download.h"
#include "protocol/emulator/sl-emulator.h"

typedef struct
{
  SlDownloadScope scope;
  SlDownloadFlags flags;
  /* Optional. Without a name, no record is kept. */
  const char *record;
  const SlQuirks *quirks;
  GCancellable *cancellable;
  SlProgressFunc progress_func;
  gpointer user_data;

  SlDownloadResult result;
  guint n_written;
  gboolean erased;
  gint64 estimate_us;
} SlDelivery;

SlLine *sl_test_connect (gpointer transport);
gboolean sl_test_deliver (gpointer transport, SlMemory *memory, SlDelivery *delivery, GError **error);
/* Whether the emulator has every picture and block of @memory. */
gboolean sl_test_holds (const SlEmulator *emulator, SlMemory *memory);
/* Whether it shows the start addresses after a restart. */
gboolean sl_test_starts_right (SlEmulator *emulator, const SlMemory *memory);
/* A ring of still pages on the kit's first display, all different. Page number @changed looks different again
 * for each @version. */
SlMemory *sl_test_make_ring (const SlKit *kit, guint n_pages, guint changed, guint version);
/* Presses the same keys of both at random, and fails if they ever show different things. */
void sl_assert_same_show (SlEmulator *a, SlEmulator *b, guint32 seed);
