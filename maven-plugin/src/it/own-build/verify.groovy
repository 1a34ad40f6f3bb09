def log = new File(basedir, 'build.log').text
assert log =~ /read [\d,]{3,} classes in \d{2,} packages/
assert log.readLines().count('[INFO] no cycle') == 1
