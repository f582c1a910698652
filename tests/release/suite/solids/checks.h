void set_checks(void);
