// Loaded with `node --require`, this presses Ctrl-C at an exact moment of a sweep.
const press = () => process.kill(process.pid, 'SIGINT');

const MOMENTS = {
  // The point at 1003 never gets past the check of its value, so only an interruption can end it.
  solving() {
    const { isFinite } = Number;
    Number.isFinite = (value) => {
      if (value !== 1003) return isFinite(value);
      press();
      for (;;);
    };
  },
  writing() {
    const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = (text) => {
      if (text.includes('"value":1001')) press();
      return write(text);
    };
  },
};

MOMENTS[process.env.CTRL_C_WHILE]();
