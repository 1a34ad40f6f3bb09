def log = new File(basedir, 'build.log').text
assert log.contains('the module bank is not compiled')
assert log.contains('a cycle: db -> ui -> db')
assert log.contains('com.acme.db.bank.Loan.view(Loan.java) is declared with com.acme.ui.bank.LoanView')
assert new File(basedir, 'target/arcbreak.html').text.contains('Cut 1 of 3 references')

assert new File(basedir, 'cycles.sarif').text.contains('"bank/src/main/java/com/acme/db/bank/Loan.java"')

// Once for each of the two modules with classes, and once for the whole.
assert log.readLines().count('[INFO] no cycle') == 2
assert log.count('no cycle beyond the baseline') == 1
assert new File(basedir, 'shop/target/arcbreak.html').text.contains('No slice cycle')

def baseline = new File(basedir, 'accepted.json').text
assert baseline.contains('"slices": "com.acme.(*).."') && baseline.contains('{"from": "db", "to": "ui"}')
