// Every way to order whole packs in every period, by stock level. It shares no code with the schedule.

export function priceOf({ prices, isIncremental }, quantity) {
  if (!isIncremental) return quantity * prices.findLast(([from]) => quantity >= from)[1];
  return prices.reduce((sum, [from, price], at) => {
    const until = prices[at + 1]?.[0] ?? Infinity;
    return sum + price * Math.max(0, Math.min(quantity, until) - from);
  }, 0);
}

function orderCost(terms, period, quantity) {
  if (quantity === 0) return 0;
  const { orderingCost, truck, rise } = terms;
  const goods = priceOf(terms, quantity) * (rise && period >= rise.period ? rise.times : 1);
  return orderingCost + goods + (truck ? truck.charge * Math.ceil(quantity / truck.units) : 0);
}

export function isAllowed({ pack = 1, minimum = 0, maximum = Infinity, truck }, quantity) {
  const most = Math.min(maximum, truck ? truck.units * truck.count : Infinity);
  return quantity === 0 || (quantity % pack === 0 && quantity >= minimum && quantity <= most);
}

/** Of these orders, one for each period. Infinity if they leave a need unmet. */
export function costOfOrders(terms, orders) {
  let [stock, cost] = [terms.onHand, 0];
  for (const [period, need] of terms.needs.entries()) {
    stock += orders[period] - need;
    if (stock < 0 || !isAllowed(terms, orders[period])) return Infinity;
    cost += orderCost(terms, period, orders[period]) + terms.holding * stock;
  }
  return cost;
}

export function leastCost(terms) {
  const { needs, onHand, holding, pack = 1, minimum = 0, prices } = terms;
  const largest = needs.reduce((sum, need) => sum + need, 0) + Math.max(minimum, prices.at(-1)[0]) + pack;
  let byStock = new Map([[onHand, 0]]);
  needs.forEach((need, period) => {
    const costs = [];
    for (let quantity = 0; quantity <= largest; quantity += pack) {
      if (isAllowed(terms, quantity)) costs.push([quantity, orderCost(terms, period, quantity)]);
    }
    const next = new Map();
    for (const [stock, before] of byStock) {
      for (const [quantity, cost] of costs) {
        const left = stock + quantity - need;
        if (left < 0 || left > largest + onHand) continue;
        next.set(left, Math.min(next.get(left) ?? Infinity, before + cost + holding * left));
      }
    }
    byStock = next;
  });
  return Math.min(...byStock.values());
}
