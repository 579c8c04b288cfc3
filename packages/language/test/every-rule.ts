/** A formatted text that uses every rule and keyword of the grammar. It parses, and need not make sense. */
export const EVERY_RULE = `import "platform/components.rat"
model "Shop"
unit week
param testers = 3
param budget = testers * (6 weeks - 2 days) + -(-1 h) / -testers
param release = "2027-03-26"
growth Mature = exponential(rate: 12 / 4 weeks, halfLife: 1 week to 3 weeks)

data bugs {
  file "jira-1.csv", "jira-2.csv"
  since "2024-01-08"
  until release
  only "Affects Version/s" = 2.0, "2.0.*"
  except Resolution = Duplicate
  column created = "Filed on"
  sheet Issues
  layout bugs
  dates dayFirst
  unit day
}

/** The basket. */
component cart {
  growth fit(data: bugs, component: ["iOS", Android], until: 2 * 4 weeks, testers: 2, sheet: 1)
  coverage 90%
  cost 2
  weight 1
  recovery 20 min
  ready "2027-01-18"
  testers <= 2
  testTime >= 1 day
}
component gateway { growth Mature } // Bought in.
interaction cart, gateway { failureRate = 200 FIT to 2 per year }
application Checkout {
  uses cart, gateway
  frequency 1
  availability >= 99.9%
  reliability >= 99% over 4 h
  mtbf >= 1 month
}

recovery 1 h
failureRate <= 5/week
confidence 80%
start "2027-01-04"
deadline release
closed "2027-02-15" to "2027-02-19", "2027-03-08"
workday 8 h
team Lab { testers 1 tests gateway, cart workdays mon to thu, sat closed "2027-01-06" }
minimize finish
sweep testers from 1 to 2 + 2 steps 4 log
`;
