/* Runs a fuzz target as a test: on its seeds, on what has broken it before, and on seeded damage to the
 * seeds. */
#include "project/file/sl-file.h"
#include "tests/fuzz/sl-fuzz.h"
#include "tests/support/sl-test.h"

#include <string.h>

#define RANDOM_SEED 20261221
#define N_DAMAGED 150
#define MAX_EDITS 4
#define MAX_SPAN 24

static GPtrArray *
list_seeds (void)
{
  GPtrArray *seeds = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);

  sl_fuzz_add_seeds (seeds);
  g_assert_cmpuint (seeds->len, >, 0);
  return seeds;
}

static void
test_seeds (void)
{
  g_autoptr (GPtrArray) seeds = list_seeds ();

  for (guint i = 0; i < seeds->len; i++)
    if (!sl_fuzz_run (seeds->pdata[i]))
      g_error ("Seed %u was refused", i);
}

static void
test_finding (gconstpointer path)
{
  g_autoptr (GBytes) input = sl_file_read (path, NULL);

  g_assert_nonnull (input);
  sl_fuzz_run (input);
}

static void
edit (GByteArray *bytes, GRand *random)
{
  guint position = g_rand_int_range (random, 0, (int) bytes->len);
  guint span = g_rand_int_range (random, 1, (int) MIN (bytes->len - position, MAX_SPAN) + 1);

  switch (g_rand_int_range (random, 0, 4))
    {
    case 0:
      bytes->data[position] = g_rand_int (random) & 0xFF;
      break;
    case 1:
      bytes->data[position] = bytes->data[g_rand_int_range (random, 0, (int) bytes->len)];
      break;
    case 2:
      g_byte_array_remove_range (bytes, position, span);
      break;
    default:
      g_byte_array_set_size (bytes, bytes->len + span);
      memmove (bytes->data + position + span, bytes->data + position, bytes->len - position - span);
    }
}

static void
test_damage (void)
{
  g_autoptr (GPtrArray) seeds = list_seeds ();
  g_autoptr (GRand) random = g_rand_new_with_seed (RANDOM_SEED);
  guint n_refused = 0;

  for (guint i = 0; i < N_DAMAGED; i++)
    {
      GByteArray *bytes = g_bytes_unref_to_array (g_bytes_ref (seeds->pdata[i % seeds->len]));
      g_autoptr (GBytes) input = NULL;

      for (int n_edits = g_rand_int_range (random, 1, MAX_EDITS + 1); n_edits > 0 && bytes->len > 0;
           n_edits--)
        edit (bytes, random);
      input = g_byte_array_free_to_bytes (bytes);
      n_refused += !sl_fuzz_run (input);
    }
  g_assert_cmpuint (n_refused, >, 0);
}

int
main (int argc, char **argv)
{
  g_autofree char *folder = g_build_filename (SOURCE_DIR, "tests", "fuzz", "findings", sl_fuzz_name, NULL);
  g_autoptr (GDir) findings = g_dir_open (folder, 0, NULL);
  const char *name;

  sl_test_init (&argc, &argv);
  sl_test_add ("/fuzz/seeds", test_seeds);
  sl_test_add ("/fuzz/damage", test_damage);
  while (findings != NULL && (name = g_dir_read_name (findings)) != NULL)
    {
      g_autofree char *test_path = g_strconcat ("/fuzz/findings/", name, NULL);
      g_autofree char *path = g_build_filename (folder, name, NULL);

      sl_test_add_data (test_path, g_intern_string (path), test_finding);
    }
  return g_test_run ();
}
