return { sword = 50 }
