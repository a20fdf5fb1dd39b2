from trapwise_cli.main import main

main()
