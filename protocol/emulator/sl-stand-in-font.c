/* The emulator's fonts: one tiny alphabet, stretched to the sizes of NKK's unpublished ones. */
#include "protocol/emulator/sl-sketch.h"

#define FIRST_CHARACTER ' '
#define LAST_CHARACTER '~'

/* Five rows of three pixels, an octal digit for each row. Lower case is drawn as upper case. */
/* clang-format off */
static const guint16 glyphs[] = {
  000000, 022202, 055000, 057575, 036236, 051245, 025253, 022000, /*  !"#$%&' */
  012221, 042224, 005250, 002720, 000024, 000700, 000002, 011244, /* ()*+,-./ */
  075557, 026227, 071747, 071317, 055711, 074717, 074757, 071122, /* 01234567 */
  075757, 075717, 002020, 002024, 012421, 007070, 042124, 061202, /* 89:;<=>? */
  025743, 025755, 065656, 034443, 065556, 074647, 074644, 034553, /* @ABCDEFG */
  055755, 072227, 011152, 055655, 044447, 057755, 065555, 025552, /* HIJKLMNO */
  065644, 025563, 065655, 034216, 072222, 055557, 055552, 055775, /* PQRSTUVW */
  055255, 055222, 071247, 032223, 044211, 062226, 025000, 000007, /* XYZ[\]^_ */
  042000, 032623, 022222, 062326, 003600,                         /* `{|}~    */
};
/* clang-format on */

static guint
get_glyph (guint8 character)
{
  if (character < FIRST_CHARACTER || character > LAST_CHARACTER)
    return 0;
  if (character > 'z')
    return glyphs[character - FIRST_CHARACTER - 26];
  return glyphs[g_ascii_toupper ((char) character) - FIRST_CHARACTER];
}

/* @columns holds the pixels that each of the glyph's three columns covers. */
static guint8
stretch_row (guint glyph, guint row, const guint8 columns[3])
{
  guint digit = glyph >> (4 - row) * 3;

  return (digit & 4 ? columns[0] : 0) | (digit & 2 ? columns[1] : 0) | (digit & 1 ? columns[2] : 0);
}

void
sl_stand_in_get_small_glyph (guint8 character, guint8 rows[SL_SMALL_GLYPH_HEIGHT])
{
  static const guint8 columns[] = { 0x80, 0x70, 0x08 };
  static const guint8 source_rows[] = { 0, 1, 1, 2, 3, 3, 4 };

  for (guint i = 0; i < SL_SMALL_GLYPH_HEIGHT; i++)
    rows[i] = stretch_row (get_glyph (character), source_rows[i], columns);
}

void
sl_stand_in_get_large_glyph (guint8 character, guint8 rows[SL_LARGE_GLYPH_HEIGHT])
{
  static const guint8 columns[] = { 0xC0, 0x38, 0x06 };

  for (guint i = 0; i < SL_LARGE_GLYPH_HEIGHT; i++)
    rows[i] = stretch_row (get_glyph (character), i / 2, columns);
}
