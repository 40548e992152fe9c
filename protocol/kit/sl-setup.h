/* The settings that a controller stores, described as table rows, and a set of values for them. */
#pragma once

#include <glib.h>

typedef enum
{
  SL_SETTING_SWITCH,
  SL_SETTING_NUMBER,
  /* A number that the manuals write in hexadecimal. */
  SL_SETTING_BYTE,
  SL_SETTING_CHOICE,
  /* Up to `max` bytes. */
  SL_SETTING_STRING,
  /* `max` rows of `min` pixels, a byte for each row, leftmost in bit 7. */
  SL_SETTING_GLYPH,
} SlSettingType;

/* What a value's index means. */
typedef enum
{
  SL_SCOPE_CONTROLLER,
  SL_SCOPE_DISPLAY,
  SL_SCOPE_ADDRESS,
  SL_SCOPE_CHARACTER,
} SlSettingScope;

typedef struct
{
  const char *id;
  /* These three are untranslated; the hint may be NULL. */
  const char *group;
  const char *label;
  const char *hint;
  SlSettingType type;
  SlSettingScope scope;
  guint min;
  guint max;
  guint initial;
  /* For a number: what the hardware rounds it to. 0 means 1. */
  guint step;
  /* For a choice: the values, ending in 0. */
  const guint *choices;
} SlSetting;

typedef struct
{
  const SlSetting *setting;
  guint index;
  guint number;
  GBytes *bytes;
} SlSettingValue;

/* Holds only the values that differ from their setting's initial one, in table order. */
typedef struct _SlSetup SlSetup;

SlSetup *sl_setup_new (void);
SlSetup *sl_setup_copy (const SlSetup *self);
void sl_setup_free (SlSetup *self);

guint sl_setup_get_n_values (const SlSetup *self);
const SlSettingValue *sl_setup_get_value (const SlSetup *self, guint position);

guint sl_setup_get_number (const SlSetup *self, const SlSetting *setting, guint index);
/* NULL if unset. */
GBytes *sl_setup_get_bytes (const SlSetup *self, const SlSetting *setting, guint index);
gboolean sl_setup_has_any (const SlSetup *self, const SlSetting *setting);
void sl_setup_set (SlSetup *self, const SlSettingValue *value);

/* To and from the text that files and entries hold. */
gboolean sl_setup_set_from_text (SlSetup *self, const SlSetting *setting, guint index, const char *text,
                                 GError **error);
char *sl_setting_value_to_text (const SlSettingValue *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlSetup, sl_setup_free)
