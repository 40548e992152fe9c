/* The table of kits. */
#include "protocol/base/sl-protocol-error.h"
#include "protocol/families/c1603h/sl-c1603h.h"
#include "protocol/families/cl04/sl-cl04.h"
#include "protocol/families/s02/sl-s02.h"
#include "protocol/kit/sl-kit.h"

#include <glib/gi18n.h>

#define DEFAULT_MODULES 16

/* clang-format off */
#define SCREEN(name) (&sl_screens[SL_SCREEN_##name])
#define DISPLAYS(...) \
  (const SlDisplay[]) { __VA_ARGS__ }, sizeof ((const SlDisplay[]) { __VA_ARGS__ }) / sizeof (SlDisplay)

#define ROCKER(bank)    { SL_DISPLAY_ROCKER, "rocker", SCREEN (ROCKER), SCREEN (ROCKER), 0, &(bank), 0x0001, TRUE }
#define CL04(n, screen, x, start) { n, #n, SCREEN (screen), SCREEN (64X48), x, &sl_cl04_colour_bank, start, FALSE }
#define CL04_SWITCHES   CL04 (1, 64X48, 0, 0x0001), CL04 (2, 64X48, 0, 0x0010)
#define CL04_DISPLAYS   CL04 (1, 52X36, 6, 0x0001), CL04 (2, 52X36, 6, 0x0010)
#define S02(n, screen)  { n, #n, SCREEN (screen), SCREEN (screen), 0, &sl_s02_colour_bank, n, (n) == 1 }
#define MODULE(n)       { n, #n, SCREEN (LCD), SCREEN (LCD), 0, &sl_c1603h_bank, n, FALSE },
#define PANEL(n)        { "c1603h", "IS-C1603H", N_ ("Up to 40 backlit LCD keys"), &sl_c1603h_family, modules, n, 0, TRUE },

static const SlDisplay modules[] = { SL_C1603H_FOR_EACH_MODULE (MODULE) };
static const SlKit panels[] = { SL_C1603H_FOR_EACH_MODULE (PANEL) };

static const SlKit fixed_kits[] = {
  { "dev-kit-8", "Dev Kit 8", N_ ("OLED rocker"),
    &sl_cl04_family, DISPLAYS (ROCKER (sl_cl04_rocker_bank)), SL_CL04_MODE_64X48, FALSE },
  { "dev-kit-7", "Dev Kit 7", N_ ("Two 64×48 colour pushbuttons"),
    &sl_cl04_family, DISPLAYS (CL04_SWITCHES), SL_CL04_MODE_64X48, FALSE },
  { "dev-kit-7d", "Dev Kit 7D", N_ ("Two 52×36 colour displays"),
    &sl_cl04_family, DISPLAYS (CL04_DISPLAYS), SL_CL04_MODE_52X36, FALSE },
  { "cl04r", "IS-CL04R", N_ ("Rocker and two 64×48 colour pushbuttons"),
    &sl_cl04_family, DISPLAYS (ROCKER (sl_cl04_rocker_bank), CL04_SWITCHES), SL_CL04_MODE_64X48, FALSE },
  { "cl04r-d", "IS-CL04R D", N_ ("Rocker and two 52×36 colour displays"),
    &sl_cl04_family, DISPLAYS (ROCKER (sl_cl04_rocker_bank), CL04_DISPLAYS), SL_CL04_MODE_52X36, FALSE },
  { "eng-kit-7-ff", "Eng Kit 7 FF", N_ ("Two 96×64 frameless pushbuttons"),
    &sl_s02_family, DISPLAYS (S02 (1, 96X64), S02 (2, 96X64)), 0x00, FALSE },
  { "eng-kit-7-fs", "Eng Kit 7 FS", N_ ("96×64 frameless and 64×48 pushbuttons"),
    &sl_s02_family, DISPLAYS (S02 (1, 96X64), S02 (2, 64X48)), 0x01, FALSE },
  { "eng-kit-7-ds", "Eng Kit 7 DS", N_ ("52×36 display and 64×48 pushbutton"),
    &sl_s02_family, DISPLAYS (S02 (1, 52X36), S02 (2, 64X48)), 0x02, FALSE },
  { "eng-kit-7-df", "Eng Kit 7 DF", N_ ("52×36 display and 96×64 frameless pushbutton"),
    &sl_s02_family, DISPLAYS (S02 (1, 52X36), S02 (2, 96X64)), SL_KIT_CODE_UNKNOWN, FALSE },
  { "eng-kit-7-ss", "Eng Kit 7 SS", N_ ("Two 64×48 colour pushbuttons"),
    &sl_s02_family, DISPLAYS (S02 (1, 64X48), S02 (2, 64X48)), SL_KIT_CODE_UNKNOWN, FALSE },
  { "eng-kit-8-r", "Eng Kit 8 R", N_ ("OLED rocker"),
    &sl_s02_family, DISPLAYS (ROCKER (sl_s02_rocker_bank)), 0x03, FALSE },
};
/* clang-format on */

guint
sl_kit_get_count (void)
{
  return G_N_ELEMENTS (fixed_kits) + 1;
}

const SlKit *
sl_kit_get (guint position)
{
  return position < G_N_ELEMENTS (fixed_kits) ? &fixed_kits[position] : &panels[DEFAULT_MODULES - 1];
}

const SlKit *
sl_kit_find (const char *id, GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);

  for (guint i = 0; i < sl_kit_get_count (); i++)
    {
      if (g_ascii_strcasecmp (sl_kit_get (i)->id, id) == 0)
        return sl_kit_get (i);
      g_string_append_printf (known, "%s%s", i > 0 ? ", " : "", sl_kit_get (i)->id);
    }

  g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_ARGUMENT,
               _ ("There is no kit “%s”. The kits are %s"), id, known->str);
  return NULL;
}

const SlKit *
sl_kit_with_modules (const SlKit *self, guint n_modules)
{
  g_return_val_if_fail (self->is_modular && n_modules >= 1 && n_modules <= SL_MAX_MODULES, self);

  /* A modular kit is a run of rows, one for each count. */
  return self - self->n_displays + n_modules;
}
