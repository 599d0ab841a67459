module nilbot/scripts

go 1.23
