/* Runs a fuzz target under libFuzzer, after putting its seeds into the corpus that is named first. */
#include "project/file/sl-file.h"
#include "tests/fuzz/sl-fuzz.h"

#include <stdint.h>

int LLVMFuzzerInitialize (const int *argc, char **const *argv);
int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

int
LLVMFuzzerInitialize (const int *argc, char **const *argv)
{
  g_autoptr (GPtrArray) seeds = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  g_autofree char *home = g_dir_make_tmp ("switchloom-XXXXXX", NULL);

  g_setenv ("HOME", home, TRUE);
  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);

  if (*argc > 1 && g_file_test ((*argv)[1], G_FILE_TEST_IS_DIR))
    sl_fuzz_add_seeds (seeds);
  for (guint i = 0; i < seeds->len; i++)
    {
      g_autofree char *path = g_strdup_printf ("%s/seed-%u", (*argv)[1], i);

      g_assert_true (sl_file_write (path, seeds->pdata[i], NULL));
    }
  return 0;
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) input = g_bytes_new (data, size);

  sl_fuzz_run (input);
  return 0;
}
