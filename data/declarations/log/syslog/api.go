package syslog
