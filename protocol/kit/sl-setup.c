/* A set of values for a controller's settings. */
#include "protocol/kit/sl-setup.h"

#include "protocol/base/sl-hex.h"
#include "protocol/base/sl-protocol-error.h"

#include <glib/gi18n.h>

struct _SlSetup
{
  GArray *values;
};

static void
clear_value (SlSettingValue *value)
{
  g_clear_pointer (&value->bytes, g_bytes_unref);
}

SlSetup *
sl_setup_new (void)
{
  SlSetup *self = g_new (SlSetup, 1);

  self->values = g_array_new (FALSE, FALSE, sizeof (SlSettingValue));
  g_array_set_clear_func (self->values, (GDestroyNotify) clear_value);
  return self;
}

static void
insert_value (SlSetup *self, guint position, SlSettingValue value)
{
  if (value.bytes != NULL)
    g_bytes_ref (value.bytes);
  g_array_insert_val (self->values, position, value);
}

SlSetup *
sl_setup_copy (const SlSetup *self)
{
  SlSetup *copy = sl_setup_new ();

  for (guint i = 0; i < self->values->len; i++)
    insert_value (copy, i, *sl_setup_get_value (self, i));
  return copy;
}

void
sl_setup_free (SlSetup *self)
{
  g_array_unref (self->values);
  g_free (self);
}

guint
sl_setup_get_n_values (const SlSetup *self)
{
  return self->values->len;
}

const SlSettingValue *
sl_setup_get_value (const SlSetup *self, guint position)
{
  return &g_array_index (self->values, SlSettingValue, position);
}

/* Returns the value, or NULL; @position is where it is or would go. */
static const SlSettingValue *
find (const SlSetup *self, const SlSetting *setting, guint index, guint *position)
{
  for (*position = 0; *position < self->values->len; (*position)++)
    {
      const SlSettingValue *value = sl_setup_get_value (self, *position);

      if (value->setting == setting && value->index == index)
        return value;
      if (value->setting > setting || (value->setting == setting && value->index > index))
        break;
    }

  return NULL;
}

guint
sl_setup_get_number (const SlSetup *self, const SlSetting *setting, guint index)
{
  guint position;
  const SlSettingValue *value = find (self, setting, index, &position);

  return value != NULL ? value->number : setting->initial;
}

GBytes *
sl_setup_get_bytes (const SlSetup *self, const SlSetting *setting, guint index)
{
  guint position;
  const SlSettingValue *value = find (self, setting, index, &position);

  return value != NULL ? value->bytes : NULL;
}

gboolean
sl_setup_has_any (const SlSetup *self, const SlSetting *setting)
{
  guint position;

  find (self, setting, 0, &position);
  return position < self->values->len && sl_setup_get_value (self, position)->setting == setting;
}

static gboolean
is_initial (const SlSettingValue *value)
{
  if (value->setting->type == SL_SETTING_STRING || value->setting->type == SL_SETTING_GLYPH)
    return value->bytes == NULL || g_bytes_get_size (value->bytes) == 0;
  return value->number == value->setting->initial;
}

void
sl_setup_set (SlSetup *self, const SlSettingValue *value)
{
  guint position;
  gboolean replaces = find (self, value->setting, value->index, &position) != NULL;

  if (!is_initial (value))
    insert_value (self, position++, *value);
  if (replaces)
    g_array_remove_index (self->values, position);
}

static char *
parse_choice (SlSettingValue *value, const char *text)
{
  g_autoptr (GString) choices = g_string_new (NULL);

  for (const guint *choice = value->setting->choices; *choice != 0; choice++)
    {
      g_autofree char *name = g_strdup_printf ("%u", *choice);

      if (g_str_equal (name, text))
        {
          value->number = *choice;
          return NULL;
        }
      g_string_append_printf (choices, "%s%s", choices->len > 0 ? ", " : "", name);
    }

  return g_strdup_printf (_ ("one of %s"), choices->str);
}

/* Returns NULL, or what the text should have been. */
static char *
parse_value (SlSettingValue *value, const char *text)
{
  const SlSetting *setting = value->setting;
  g_autofree char *word = g_strstrip (g_ascii_strdown (text, -1));
  guint64 number;

  switch (setting->type)
    {
    case SL_SETTING_SWITCH:
      value->number = g_str_equal (word, "true");
      return value->number || g_str_equal (word, "false") ? NULL : g_strdup (_ ("“true” or “false”"));

    case SL_SETTING_NUMBER:
      if (!g_ascii_string_to_unsigned (word, 10, setting->min, setting->max, &number, NULL))
        return g_strdup_printf (_ ("a number from %u to %u"), setting->min, setting->max);
      value->number = (guint) number;
      return NULL;

    case SL_SETTING_BYTE:
      if (sl_hex_parse_number (word, setting->max, &value->number) && value->number >= setting->min)
        return NULL;
      return g_strdup_printf (_ ("a hexadecimal number from %02X to %02X"), setting->min, setting->max);

    case SL_SETTING_CHOICE:
      return parse_choice (value, word);

    case SL_SETTING_STRING:
      value->bytes = sl_hex_unescape (text);
      if (value->bytes != NULL && g_bytes_get_size (value->bytes) <= setting->max)
        return NULL;
      return g_strdup_printf (
          _ ("up to %u ASCII characters, with other bytes written as \\r, \\n, \\t or \\x1B"), setting->max);

    case SL_SETTING_GLYPH:
      value->bytes = sl_hex_parse_bytes (text);
      if (value->bytes != NULL && g_bytes_get_size (value->bytes) == setting->max)
        return NULL;
      return g_strdup_printf (_ ("%u hexadecimal bytes, one for each row"), setting->max);

    default:
      g_assert_not_reached ();
    }
}

gboolean
sl_setup_set_from_text (SlSetup *self, const SlSetting *setting, guint index, const char *text,
                        GError **error)
{
  SlSettingValue value = { .setting = setting, .index = index };
  g_autofree char *expected = parse_value (&value, text);

  if (expected == NULL)
    sl_setup_set (self, &value);
  else
    g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_ARGUMENT, _ ("“%s” is not %s"), text, expected);

  clear_value (&value);
  return expected == NULL;
}

char *
sl_setting_value_to_text (const SlSettingValue *self)
{
  switch (self->setting->type)
    {
    case SL_SETTING_SWITCH:
      return g_strdup (self->number ? "true" : "false");
    case SL_SETTING_NUMBER:
    case SL_SETTING_CHOICE:
      return g_strdup_printf ("%u", self->number);
    case SL_SETTING_BYTE:
      return g_strdup_printf ("%02X", self->number);
    case SL_SETTING_STRING:
      return self->bytes != NULL ? sl_hex_escape (self->bytes) : g_strdup ("");
    case SL_SETTING_GLYPH:
      return self->bytes != NULL ? sl_hex_format_bytes (self->bytes) : g_strdup ("");
    default:
      g_assert_not_reached ();
    }
}
