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

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');

/** Returns the text, where C's fills a buffer. */
export function strftime(format: string, date: CalendarTime): string {
  const two = (value: number): string => String(value).padStart(2, '0');
  const clockTime = [date.tm_hour, date.tm_min, date.tm_sec].map(two).join(':');
  const fields: Record<string, string> = {
    a: DAYS[date.tm_wday].slice(0, 3),
    A: DAYS[date.tm_wday],
    b: MONTHS[date.tm_mon].slice(0, 3),
    B: MONTHS[date.tm_mon],
    d: two(date.tm_mday),
    e: String(date.tm_mday).padStart(2),
    H: two(date.tm_hour),
    I: two(date.tm_hour % 12 || 12),
    m: two(date.tm_mon + 1),
    M: two(date.tm_min),
    p: date.tm_hour < 12 ? 'AM' : 'PM',
    S: two(date.tm_sec),
    T: clockTime,
    X: clockTime,
    y: two(date.tm_year % 100),
    Y: String(date.tm_year + 1900),
    '%': '%',
  };
  return format.replace(/%(.)/g, (whole, letter: string) => fields[letter] ?? whole);
}

export const asctime = (date: CalendarTime): string => strftime('%a %b %e %T %Y\n', date);
