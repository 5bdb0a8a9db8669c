import type { VNode } from "preact";
import type { Review } from "../../analysis";
import { type Orders, reviewWarnings } from "../../reports";
import type { Outcome } from "../../workbook";
import { ReviewList } from "./review-list";
import { Drafts, MinMax, Send } from "./send";

const MOST_WARNINGS = 6;

/** Monday morning, in its order: what is open from last time, the lines to decide, and the orders to send. */
export function ReviewView({ outcome, review, orders }: { outcome: Outcome; review: Review; orders: Orders }): VNode {
  const warnings = reviewWarnings(review, orders, []);
  return (
    <>
      <Drafts drafts={outcome.drafts.filter(({ day }) => day !== review.day)} today={review.day} />
      <ReviewList outcome={outcome} review={review} />
      {warnings.length > 0 && (
        <section class="card caution">
          <h2>Before you send</h2>
          {warnings.slice(0, MOST_WARNINGS).map((text) => (
            <p key={text}>{text}</p>
          ))}
          {warnings.length > MOST_WARNINGS && <p>JELS Orders has more under each supplier's total.</p>}
        </section>
      )}
      <Send outcome={outcome} review={review} />
      <MinMax outcome={outcome} />
    </>
  );
}
