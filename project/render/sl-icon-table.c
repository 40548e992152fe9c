/* The table of icons. Saved files name them, so an id never changes. */
#include "project/render/sl-icons.h"

#include <glib/gi18n.h>

#define DISC "M0 8a8 8 0 1 0 16 0a8 8 0 1 0-16 0z"
#define RING "M1 8a7 7 0 1 0 14 0a7 7 0 1 0-14 0z"
#define SPEAKER "M0 5h3l5-4v14l-5-4H0z"
#define BATTERY "M0 3h14v3h2v4h-2v3H0zM1 4v8h12V4z"
#define PADLOCK "M2 7h12v9H2zM7 10v3h2v-3z"

/* clang-format off */
const SlIcon sl_icons[] = {
  { "arrow-up", N_ ("Up;arrow"), "M8 .3L15.7 8H11v7H5V8H.3z" },
  { "arrow-down", N_ ("Down;arrow"), "M8 15.7L15.7 8H11V1H5v7H.3z" },
  { "arrow-left", N_ ("Left;arrow"), "M.3 8L8 .3V5h7v6H8v4.7z" },
  { "arrow-right", N_ ("Right;arrow"), "M15.7 8L8 .3V5H1v6h7v4.7z" },
  { "chevron-up", N_ ("Chevron Up;arrow"), "", "M2 11l6-6 6 6" },
  { "chevron-down", N_ ("Chevron Down;arrow"), "", "M2 5l6 6 6-6" },
  { "chevron-left", N_ ("Chevron Left;arrow;previous"), "", "M11 2L5 8l6 6" },
  { "chevron-right", N_ ("Chevron Right;arrow;next"), "", "M5 2l6 6-6 6" },
  { "triangle-up", N_ ("Triangle Up;arrow;more"), "M8 3.7L16.3 12H-.3z" },
  { "triangle-down", N_ ("Triangle Down;arrow;less"), "M8 12.3L16.3 4H-.3z" },
  { "up-down", N_ ("Up and Down;arrow;scroll"), "M8 .7L14.3 7H1.7zM8 15.3L14.3 9H1.7z" },
  { "back", N_ ("Back;arrow;undo;return"), "M.7 5L6-.3v10.6z", "M5 5h5a4 4 0 0 1 0 9H3" },
  { "enter", N_ ("Enter;arrow;confirm"), "M.7 10L6 4.7v10.6z", "M5 10h9V2" },
  { "refresh", N_ ("Refresh;arrow;restart;reset"), "M15 .7V7H8.7z", "M13.5 10.5A6 6 0 1 1 12.5 4" },
  { "swap", N_ ("Swap;arrow;exchange"), "M15.3 4L11-.3V3H1v2h10v3.3zM.7 12L5 7.7V11h10v2H5v3.3z" },

  { "play", N_ ("Play;transport;start;run"), "M3 .5L15 8L3 15.5z" },
  { "pause", N_ ("Pause;transport;hold"), "M3 2h4v12H3zM9 2h4v12H9z" },
  { "stop", N_ ("Stop;transport;square"), "M2 2h12v12H2z" },
  { "record", N_ ("Record;transport;dot;circle"), "M2 8a6 6 0 1 0 12 0a6 6 0 1 0-12 0z" },
  { "forward", N_ ("Fast Forward;transport"), "M1 1.7L8 8l-7 6.3zM8 1.7L15 8l-7 6.3z" },
  { "rewind", N_ ("Rewind;transport"), "M15 1.7L8 8l7 6.3zM8 1.7L1 8l7 6.3z" },
  { "next", N_ ("Next;transport;skip"), "M2 1.7L11 8l-9 6.3zM11 2h3v12h-3z" },
  { "previous", N_ ("Previous;transport;skip"), "M14 1.7L5 8l9 6.3zM2 2h3v12H2z" },
  { "eject", N_ ("Eject;transport"), "M8 1.7L15.3 9H.7zM1 11h14v3H1z" },
  { "volume", N_ ("Volume;sound;speaker"), SPEAKER, "M10 5.5q2 2.5 0 5M12.5 2q5 6 0 12" },
  { "mute", N_ ("Mute;sound;speaker"), SPEAKER, "M10 5.5l5 5M15 5.5l-5 5" },
  { "microphone", N_ ("Microphone;sound;talk"), "M6 2a2 2 0 0 1 4 0v6a2 2 0 0 1-4 0z",
    "M3 6v2a5 4 0 0 0 10 0V6M8 12v3M4 15h8" },
  { "camera", N_ ("Camera;video"), "M0 3h11v4l5-4v10l-5-4v4H0z" },
  { "monitor", N_ ("Monitor;video;screen"), "", "M1 2h14v9H1zM8 11v3M4 14h8" },

  { "power", N_ ("Power;on;off;standby"), "", "M8 0v8M4.5 3.5a6 6 0 1 0 7 0" },
  { "bolt", N_ ("Bolt;power;voltage;charge"), "M11 0L2 9h5l-2 7l9-10H9z" },
  { "plug", N_ ("Plug;power;mains"), "M4 0h2v4h4V0h2v4h2v4l-5 4v4H7v-4L2 8V4h2z" },
  { "battery-full", N_ ("Battery Full;power"), BATTERY "M2 5h10v6H2z" },
  { "battery-half", N_ ("Battery Half;power"), BATTERY "M2 5h5v6H2z" },
  { "battery-empty", N_ ("Battery Empty;power;low"), BATTERY },
  { "sun", N_ ("Sun;power;brightness;day"), "M4 8a4 4 0 1 0 8 0a4 4 0 1 0-8 0z",
    "M8 0v3M8 13v3M0 8h3M13 8h3M2 2l2 2M12 12l2 2M2 14l2-2M12 4l2-2" },
  { "moon", N_ ("Moon;power;sleep;night"), "M6 1a7.2 7.2 0 1 0 9 9a7 7 0 0 1-9-9z" },
  { "lamp", N_ ("Lamp;power;light;bulb"), "M5 10a5.4 5.4 0 1 1 6 0v2H5zM5 13h6v1l-2 2H7l-2-2z" },

  { "check", N_ ("Check;status;yes;ok;done"), "", "M1.5 8.5l4 4l9-9" },
  { "cross", N_ ("Cross;status;no;cancel;close"), "", "M2.5 2.5l11 11M13.5 2.5l-11 11" },
  { "warning", N_ ("Warning;status;caution"), "M7 1h2l7 13v1H0v-1zM7 5v5h2V5zM7 11v2h2v-2z" },
  { "error", N_ ("Error;status;fault;forbidden"), DISC "M3 7v2h10V7z" },
  { "information", N_ ("Information;status;help"), DISC "M7 3v2h2V3zM7 6v7h2V6z" },
  { "bell", N_ ("Bell;status;alarm"), "M3 6a5 5 0 0 1 10 0v4l2 2v1H1v-1l2-2zM6 14h4l-1 2H7z" },
  { "lock", N_ ("Locked;status;secure"), PADLOCK, "M5 7V4a3 3 0 0 1 6 0v3" },
  { "unlock", N_ ("Unlocked;status;open"), PADLOCK, "M5 7V4a3 3 0 0 1 6 0" },
  { "clock", N_ ("Clock;status;time;timer"), "", RING "M8 4v5h4" },
  { "hourglass", N_ ("Hourglass;status;wait;busy"), "M2 0h12v2h-1v2L9 8l4 4v2h1v2H2v-2h1v-2l4-4l-4-4V2H2z" },
  { "signal", N_ ("Signal;status;level;network"), "M0 12h3v3H0zM4 9h3v6H4zM8 5h3v10H8zM12 1h3v14h-3z" },
  { "star", N_ ("Star;status;favourite"), "M8 0l2.4 5.5l5.6.5l-4.2 4l1.4 6L8 12.7L2.8 16l1.4-6L0 6l5.6-.5z" },

  { "plus", N_ ("Plus;add;more"), "M6 1h4v5h5v4h-5v5H6v-5H1V6h5z" },
  { "minus", N_ ("Minus;remove;less"), "M1 6h14v4H1z" },
  { "home", N_ ("Home;house;start"), "M8 .7L16.3 9H14v6h-4v-5H6v5H2V9H-.3z" },
  { "menu", N_ ("Menu;list"), "", "M1 3h14M1 8h14M1 13h14" },
  { "gear", N_ ("Gear;settings;setup"), "", "M3.5 8a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0zM4.5 8a3.5 3.5 0 1 0 7 0"
    "a3.5 3.5 0 1 0-7 0zM8 0v3M8 13v3M0 8h3M13 8h3M2.3 2.3l3 3M10.7 10.7l3 3M2.3 13.7l3-3M10.7 5.3l3-3" },
  { "person", N_ ("Person;user;operator"), "M4.5 4a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0zM1 15a7 6 0 0 1 14 0z" },
  { "drop", N_ ("Drop;water;liquid;pump"), "M8 0l4.6 7.5a5.5 5.5 0 1 1-9.2 0z" },
  { "flame", N_ ("Flame;heat;fire"), "M7 0q7 5 7 10a6 6 0 0 1-12 0q0-3 2-5l1 3q3-3 2-8zM8 10l-2 3l2 2l2-2z" },
  { "snowflake", N_ ("Snowflake;cold;cool"), "", "M8 0v16M1 4l14 8M1 12l14-8" },
  { "thermometer", N_ ("Thermometer;temperature"), "M5 1h4v8a3.6 3.6 0 1 1-4 0zM6 2v4h2V2zM11 2h3v1h-3zM11 5h3v1h-3z" },
  { "fan", N_ ("Fan;air;vent"), "M8 8Q2 1 8 0q4 1 0 8Q15 2 16 8q-1 4-8 0q6 7 0 8q-4-1 0-8q-7 6-8 0q1-4 8 0z" },
  { "valve", N_ ("Valve;flow"), "M0 5l8 5l8-5v10l-8-5l-8 5z", "M8 10V3M4 2h8" },

  { "wifi", N_ ("Wireless;network;wifi;radio"), "M6 13a2 2 0 1 0 4 0a2 2 0 1 0-4 0z", "M1 6a10 10 0 0 1 14 0M4 9.5a5.7 5.7 0 0 1 8 0" },
  { "bluetooth", N_ ("Bluetooth;network;pair"), "", "M2 4.5l10.5 7L7 14.5V1.5l5.5 3L2 11.5" },
  { "globe", N_ ("Globe;language;world;network"), "", RING "M1 8h14M8 1q-6 7 0 14M8 1q6 7 0 14" },
  { "phone", N_ ("Telephone;call;talk;intercom"), "M3 0l3.5 4l-2 2.5q1.5 3.5 5 5l2.5-2l4 3.5l-2 3Q1 15 0 2z" },
  { "headphones", N_ ("Headphones;sound;listen;cue"), "M1 9h5v6H1zM10 9h5v6h-5z", "M2 10V8a6 6 0 0 1 12 0v2" },
  { "music", N_ ("Music;sound;note;audio"), "M5 2l10-2v12a3 2.5 0 1 1-2-2.4V4L7 5v8.5a3 2.5 0 1 1-2-2.4z" },

  { "folder", N_ ("Folder;file;open;load"), "M0 2h6l2 2h8v10H0z" },
  { "document", N_ ("Document;file;log;report"), "M2 0h8l4 4v12H2zM4 7v1h8V7zM4 10v1h8v-1zM4 13v1h8v-1z" },
  { "save", N_ ("Save;file;store;memory"), "M1 1h12l2 2v12H1zM4 2v4h7V2zM3 9v5h10V9zM8 3h2v2H8z" },
  { "trash", N_ ("Bin;delete;clear;trash"), "M6 0h4v1h5v2H1V1h5zM2 4h12l-1 12H3zM5 6v8h2V6zM9 6v8h2V6z" },
  { "pencil", N_ ("Pencil;edit;name;write"), "M12 0l4 4l-2 2l-4-4zM9 3l4 4l-8 8l-5 1l1-5z" },
  { "search", N_ ("Search;find;zoom"), "", "M1.5 6.5a5 5 0 1 0 10 0a5 5 0 1 0-10 0zM10 10l5 5" },
  { "help", N_ ("Help;question;status"), "M7 13h2v3H7z", "M4 5a4 4 0 1 1 6 3.5Q8 9.5 8 11" },
  { "calendar", N_ ("Calendar;date;schedule"), "M1 2h2V0h2v2h6V0h2v2h2v13H1zM2 6v8h12V6zM4 7h2v2H4zM7 7h2v2H7z"
    "M10 7h2v2h-2zM4 11h2v2H4zM7 11h2v2H7z" },
  { "chart", N_ ("Chart;trend;history;statistics"), "", "M1 1v13h15M4 10l3-4l3 2l5-6" },

  { "gauge", N_ ("Gauge;speed;pressure;meter"), "M6 10a2 2 0 1 0 4 0a2 2 0 1 0-4 0z", "M2.5 14a7 7 0 1 1 11 0M8 10l3-4" },
  { "sliders", N_ ("Sliders;settings;adjust;mixer"), "M3 1h3v4H3zM10 6h3v4h-3zM5 11h3v4H5z", "M0 3h16M0 8h16M0 13h16" },
  { "wrench", N_ ("Spanner;service;maintenance;wrench;tool"), "M13 .4L10 3.5l.5 2l2 .5l3.1-3A5 5 0 0 1 9.3 9.7L3 16l-3-3l6.3-6.3"
    "A5 5 0 0 1 13 .4z" },
  { "target", N_ ("Target;calibrate;zero;aim"), "M7 7h2v2H7z", "M2.5 8a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0z"
    "M8 0v5M8 11v5M0 8h5M11 8h5" },
  { "ruler", N_ ("Ruler;units;measure;length"), "M0 4h2v4h1V4h2v2h1V4h2v4h1V4h2v2h1V4h2v4h1V4h1v8H0z" },
  { "filter", N_ ("Filter;funnel"), "M0 1h16l-6 7v5l-4 3V8z" },
  { "contrast", N_ ("Contrast;display;screen"), "M8 1a7 7 0 0 0 0 14z", RING },
  { "eye", N_ ("Eye;view;preview;show"), "M0 8q8-11 16 0q-8 11-16 0zM4.5 8a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0z"
    "M6 8a2 2 0 1 0 4 0a2 2 0 1 0-4 0z" },
  { "cup", N_ ("Cup;drink;coffee;brew"), "M1 6h11v6a3 3 0 0 1-3 3H4a3 3 0 0 1-3-3z", "M11 7h2a2 2 0 0 1 0 5h-2M4 1v3M9 1v3" },
  { NULL },
};

/* clang-format on */
