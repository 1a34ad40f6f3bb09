def log = new File(basedir, 'build.log').text
assert log =~ /read [\d,]{3,} classes in \d{2,} packages/
assert log.count('no cycle beyond the baseline') == 1
