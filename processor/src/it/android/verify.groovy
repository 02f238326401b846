def generated = new File(basedir, 'target/classes/game').list().findAll { it.endsWith('Impl.class') }
assert generated.containsAll(
    ['ChecksTHROW', 'ChecksASSERT', 'ChecksNONE', 'Held', 'Held_Sun'].collect { it + 'Impl.class' })

def complaints = new File(basedir, 'build.log').readLines().findAll { it.contains('Undefined reference') }
assert complaints.any { it.contains('DoubleStream') }
assert complaints.every { it.contains('TooNew') }
