import { expectPainted } from '../support/engine';
import { levelsOf } from './levels';

const LINES = {
  fatal: [
    'fatal: not a repository',
    'Fatal error: no memory',
    '2024/01/01 10:00:00 [emerg] 1#1: bind failed',
    '2024-01-01 10:00:00 UTC [1] PANIC:  no space',
    '[2024-01-01] app.EMERGENCY: down',
    'F0102 10:00:00.123456 1 a.cc:1] check failed',
    '{"level":60,"msg":"down"}',
  ],
  error: [
    'error[E0308]: mismatched types',
    'main.c:1:2: error: no such name',
    '  Error: in a stack trace',
    'fail: Hosting[0]',
    '10:00AM ERR lost',
    'npm ERR! code 1',
    'Jan  1 10:00:00 h sshd[1]: error: kex',
    '2024-01-01T10:00:00.123456+01:00 h postfix/smtpd[1]: error: lost',
    'E/Tag( 12): lost',
    '01-02 10:00:00.123  1702  2395 E Tag: INFO lost',
    '[Mon Jan 01] [core:error] [pid 1] lost',
    '{"log.level":"error"}',
    '{"SeverityText":"Error"}',
  ],
  warning: [
    'Warning: low',
    'PHP Warning:  low',
    '2024-01-01T10:00:00.000+0100\twarn\tlow',
    '[10:00:00 WRN] low',
    'W0102 10:00:00.123456 1 a.cc:1] ERROR soon',
    'Jan  1 10:00:00 host NetworkManager[1]: <warn>  low',
    '{ "level" : "warn" }',
    '{"levelno":30,"levelname":"WARNING"}',
    '{"@l":"Warning"}',
    '{"t":{"$date":"2024"},"s":"W", "c":"NETWORK"}',
    '2024-01-01T10:00:00Z {"level":"warn"}',
  ],
  info: [
    '2016-09-28 04:30:30, Info    CBS    Loaded',
    '2024-01-01T10:00:00.000Z info an ERROR is expected',
    '{"msg":"an ERROR","level":"info"}',
    '{"ctx":{"level":"error"},"level":"info"}',
    '{"batteryLevel":50,"level":30}',
    '{"log":{"level":"info"}}',
  ],
  debug: ['FINEST: entering', 'dbug: Hosting[0]', '{"msg":"say \\"level\\":\\"error\\"","level":"debug"}'],
  none: [
    'I saw an error',
    'I/O error: disk',
    'A/B test: started',
    '    error: null,',
    '10:00:00 the value is INF here',
    '10:00:00 loss: INF',
    '10:00:00 got <error> element',
    '10:00:00 NO_ERROR',
    'error::Kind',
    'Jan  1 10:00:00 h sshd[1]: error reading: kex',
    'Jan  1 10:00:00 h sshd[1]: last error: none',
    '1.1.1.1 - - [10/Oct/2020:13:55:36 +0000] "GET /error HTTP/1.1" 50',
    '{"battery_level":60,"zoomLevel":10,"msg":"error"}',
  ],
};

test.each(Object.entries(LINES).flatMap(([level, lines]) => lines.map((line) => [level, line])))(
  'the level is %s in %s',
  (level, line) => {
    expect(levelsOf(`10:00:00\r\n${line}\r\nplain`).map((each) => each ?? 'none')).toEqual(['none', level, 'none']);
  },
);

test('only the level is painted', () => {
  expectPainted('a.log', '{"msg":"ERROR","level":"«warning|warn»"}\n«error|E»0102 10:00:00.1 1 a.cc:1] x');
});
