// <time.h> and <chrono>. A duration or a point in time is a number of milliseconds.
import { system } from './system.ts';

const DAY_MILLISECONDS = 86_400_000;

/** Milliseconds since 1970. */
export const now = (): number => system.now();

/** Seconds since 1970. */
export const time = (): number => Math.floor(now() / 1000);

export const CLOCKS_PER_SEC = 1e9;
export const clock = (): number => (Math.round(now() - system.startTime) * CLOCKS_PER_SEC) / 1000;

/** `struct timeval` and `struct timespec`. */
export class TimeValue {
  tv_sec = 0;
  tv_usec = 0;
  tv_nsec = 0;
}

export function gettimeofday(value: TimeValue): number {
  const milliseconds = Math.round(now());
  value.tv_sec = Math.floor(milliseconds / 1000);
  value.tv_usec = (milliseconds % 1000) * 1e3;
  value.tv_nsec = (milliseconds % 1000) * 1e6;
  return 0;
}

/** `struct tm` */
export class CalendarTime {
  tm_sec = 0;
  tm_min = 0;
  tm_hour = 0;
  tm_mday = 0;
  tm_mon = 0;
  tm_year = 0;
  tm_wday = 0;
  tm_yday = 0;
}

export function gmtime(seconds: number): CalendarTime {
  const date = new Date(seconds * 1000);
  return {
    tm_sec: date.getUTCSeconds(),
    tm_min: date.getUTCMinutes(),
    tm_hour: date.getUTCHours(),
    tm_mday: date.getUTCDate(),
    tm_mon: date.getUTCMonth(),
    tm_year: date.getUTCFullYear() - 1900,
    tm_wday: date.getUTCDay(),
    tm_yday: Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear())) / DAY_MILLISECONDS),
  };
}

export function localtime(seconds: number): CalendarTime {
  return gmtime(system.isUtc ? seconds : seconds - 60 * new Date(seconds * 1000).getTimezoneOffset());
}
