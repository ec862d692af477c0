const AXIAL_TILT = 23.44;
const DAYS_FROM_SOLSTICE_TO_NEW_YEAR = 10;

const radians = (degrees: number) => (degrees * Math.PI) / 180;

/** Hours of daylight on each day of a year, for a circular orbit and no atmosphere. */
export function daylightHours(latitude: number): number[] {
  return Array.from({ length: 365 }, (_, day) => {
    const declination = -AXIAL_TILT * Math.cos((2 * Math.PI * (day + DAYS_FROM_SOLSTICE_TO_NEW_YEAR)) / 365);
    const cosine = -Math.tan(radians(latitude)) * Math.tan(radians(declination));
    const hours = (24 / Math.PI) * Math.acos(Math.min(1, Math.max(-1, cosine)));
    // Engines disagree on the last digits of a cosine, and hydration needs the server's numbers.
    return Math.round(hours * 100) / 100;
  });
}
