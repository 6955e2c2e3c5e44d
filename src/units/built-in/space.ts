import type { Field } from "./field.ts";

export const SPACE: Field = {
  title: "Length, area and volume",
  units: {
    "length, distance": [
      ["m", "base", "metre", "metre/s meter/s"],
      ["micron", "1_um", "micron", "microns"],
      ["Ang", "0.1_nm", "angstrom", "angstrom/s"],
      ["in", "2.54_cm", "inch", "inch/es"],
      ["ft", "12_in", "foot", "foot feet"],
      ["yd", "3_ft", "yard", "yard/s yds"],
      ["mi", "5280_ft", "mile", "mile/s"],
      ["mil", "0.001_in", "thousandth of an inch", "mils thou"],
      ["hand", "4_in", "hand", "hands"],
      ["rod", "16.5_ft", "rod", "rods"],
      ["chain", "66_ft", "surveyor's chain", "chains"],
      ["furlong", "220_yd", "furlong"],
      ["league", "3_mi", "league", "leagues"],
      ["surveyft", "1200/3937_m", "US survey foot"],
      ["point", "1/72_in", "typographic point", "points"],
      ["pica", "12_point", "pica", "picas"],
    ],
    area: [
      ["ha", "1_hm^2", "hectare", "hectare/s"],
      ["are", "100_m^2", "are", "ares"],
      ["acre", "43560_ft^2", "acre", "acres"],
      ["sqin", "1_in^2", "square inch"],
      ["sqft", "1_ft^2", "square foot"],
      ["sqyd", "1_yd^2", "square yard"],
      ["sqmi", "1_mi^2", "square mile"],
    ],
    "volume, capacity": [
      ["L", "1_dm^3", "litre", "litre/s liter/s"],
      ["l", "1_L", "litre"],
      ["cc", "1_cm^3", "cubic centimetre"],
      ["cuin", "1_in^3", "cubic inch"],
      ["cuft", "1_ft^3", "cubic foot"],
      ["cuyd", "1_yd^3", "cubic yard"],
      ["gal", "231_in^3", "US gallon", "gallon/s"],
      ["brgal", "4.54609_L", "imperial gallon, British", "brgallon/s"],
      ["bbl", "42_gal", "barrel of oil", "barrel/s"],
      ["bushel", "2150.42_in^3", "US bushel", "bushels bu"],
      ["peck", "1/4_bushel", "US peck", "pecks"],
      ["cord", "128_ft^3", "cord of wood", "cords"],
      ["boardfoot", "144_in^3", "board foot of timber", "boardfeet"],
      ["acrefoot", "1_acre*ft", "acre-foot", "acrefeet"],
    ],
  },
};

export const KITCHEN: Field = {
  title: "Kitchen",
  units: {
    "volume, cooking, recipe": [
      ["qt", "1/4_gal", "US quart", "quart/s"],
      ["pt", "1/8_gal", "US pint", "pint/s"],
      ["cup", "1/16_gal", "US cup", "cups"],
      ["gill", "1/32_gal", "US gill", "gills"],
      ["ozfl", "1/128_gal", "US fluid ounce", "floz fluidounce/s"],
      ["tbsp", "1/2_ozfl", "US tablespoon", "tablespoon/s Tbsp"],
      ["tsp", "1/3_tbsp", "US teaspoon", "teaspoon/s"],
      ["dash", "1/8_tsp", "dash, as on measuring spoons", "dashes"],
      ["pinch", "1/16_tsp", "pinch, as on measuring spoons", "pinches"],
      ["jigger", "1.5_ozfl", "jigger", "jiggers"],
      ["metriccup", "250_mL", "metric cup", "metriccups"],
      ["brquart", "1/4_brgal", "imperial quart, British", "brquarts"],
      ["brpint", "1/8_brgal", "imperial pint, British", "brpints"],
      ["brfloz", "1/160_brgal", "imperial fluid ounce, British"],
    ],
    "energy, food": [["Cal", "4184_J", "food Calorie, a thermochemical kilocalorie", "Calorie/s"]],
  },
};

export const NAVIGATION: Field = {
  title: "Angles, travel and navigation",
  units: {
    angle: [
      ["rad", "1", "radian", "radian/s"],
      ["deg", "pi/180_rad", "degree of angle", "degree/s"],
      ["arcmin", "1/60_deg", "minute of arc", "arcminute/s"],
      ["arcsec", "1/60_arcmin", "second of arc", "arcsecond/s", "fractions"],
      ["mas", "0.001_arcsec", "thousandth of a second of arc"],
      ["grad", "0.9_deg", "gradian", "gradian/s gon"],
      ["turn", "360_deg", "turn, revolution", "turns rev revolution/s"],
    ],
    "solid angle": [["sr", "1", "steradian", "steradian/s"]],
    "length, distance, depth": [
      ["nmi", "1852_m", "nautical mile", "nauticalmile/s"],
      ["fathom", "6_ft", "fathom", "fathoms"],
    ],
    "speed, velocity": [
      ["mph", "1_mi/hr", "mile per hour"],
      ["kph", "1_km/hr", "kilometre per hour", "kmh"],
      ["knot", "1_nmi/hr", "knot", "knots kn"],
      ["fps", "1_ft/s", "foot per second"],
      ["fpm", "1_ft/min", "foot per minute"],
    ],
    "fuel economy, mileage": [["mpg", "1_mi/gal", "mile per US gallon"]],
  },
};

export const ASTRONOMY: Field = {
  title: "Astronomy",
  units: {
    "length, distance": [
      ["AU", "149597870700_m", "astronomical unit", "au"],
      ["pc", "648000/pi_AU", "parsec", "parsec/s"],
      ["lyr", "299792458*365.25_m*day/s", "light year", "lightyear/s ly"],
      ["lightsecond", "299792458_m", "light second", "lightseconds"],
    ],
    "time, duration": [
      ["julianyear", "365.25_day", "Julian year", "julianyears"],
      ["siderealday", "86164.09054_s", "sidereal day", "siderealdays"],
    ],
    "flux density": [["Jy", "1e-26_W*s/m^2", "jansky", "jansky", "all"]],
  },
};
