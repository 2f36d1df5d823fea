import { LONE_TOKEN } from './tokens.ts'

/** What an input that we cannot read may be, going by its start, and what to do about it. */
export const OTHER_CONTENT: readonly [RegExp, string][] = [
  [/^<(!doctype html|html|head|body|!--)/i, 'an HTML page, perhaps a login or error page that was saved in its place'],
  [
    /^(<(Requests|Mozilla|LWP)?CookieJar\[|\[?<?Cookie[ (]\w+=)/,
    "a cookie jar as Python prints it. Save it with pickle.dump, or with the jar's save()",
  ],
  [/^<[?!a-z]/i, 'HTML or XML'],
  [
    /\t\/[^\t\r\n]{0,999}\t[^\t\r\n]{1,99}\t[\d.,]+( |\xc2\xa0|\xe2\x80\xaf)[KM]?B(\t|$)/m,
    'rows of the cookie table in Safari. Use "Copy as cURL" in its Network tab, or give its Cookies.binarycookies',
  ],
  [/^mozLz40\0/, "Firefox's session store. Give the folder of the profile instead"],
  [/^(PK.{2}\W\0|.\x8b|BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd|."M.[@-\x7f]|\]\0\0)/s, 'compressed data. Unpack it first'],
  [/^\/[/*].*[\r\n]\s*[[{]/, 'a comment before the data. Remove it'],
  [/^```/m, 'a code fence with other text around it. Keep only what is inside the fence'],
  [/^\{\\rtf/, 'rich text. Save it as plain text'],
  [/^[[({ ]{1,9}'/, 'data as Python prints it, cut off or with objects in it. Save it with json.dump'],
  [/^\xe2\x80[\x98\x9c]/, 'text in curly quotes. Remove them'],
  [/^https?:\/\/\S+\s*$/, 'a URL. Open it in a browser, and use "Copy as cURL" in its Network panel'],
  [LONE_TOKEN, 'a token with no name. Write it as name=value'],
  [/^(wget|https?) /, 'a command other than curl. Use "Copy as cURL", or give the Cookie header alone'],
  [/(^|[ >])curl(\.exe)? +(-|\^?["']|https?:)/m, 'a curl command with other text around it. Keep only the command'],
  [/^(const |let |var )?\w+ = [[{]/m, 'a script. Keep only the dictionary or list that holds the cookies'],
  [
    /^(export )?\w+=["']/m,
    'variables, as in a .env file, of which not just one holds cookies. Give the value of the right one',
  ],
  [
    /^([<>] )?(HTTP\/[\d.]+ \d|[A-Z]+ \S+ HTTP\/|:authority)|^(\{?\s{0,9}")?user-agent\b|"(user-agent|accept(-\w+)?|content-type)"/im,
    'HTTP headers with no cookies among them. Copy a request that was made after logging in',
  ],
]
