def log = new File(basedir, 'build.log').text
assert log.contains('db.Store.save(Store.java:7) calls ui.View.show')
assert log.contains('a cycle: db -> ui -> db')
assert log.contains('no cycle beyond the baseline')
assert new File(basedir, 'arcbreak-baseline.json').text.contains('{"from": "db", "to": "ui"}')
assert new File(basedir, 'target/arcbreak.html').text.contains('The check passes')
