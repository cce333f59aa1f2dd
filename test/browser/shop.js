/** A project with something of everything that the wiki shows. */
export const SHOP = {
  'cart.spec.md': `
    # describe the cart

    Prices come from the [[Pantry]], and [[Refunds]] are to come. ![A dot](dot.svg)

    ## it charges 5 for 2
    js: carp('a large order'); console.log('adding'); expect($2 * 2.5).toBe($1);

    ## it charges $total for $count

    | count | total |
    | ----- | ----- |
    | 4     | 10    |
    | 6     | 16    |

    ## it applies a coupon
    ${'\n    Some prose.\n'.repeat(40)}
    ## it rests
    js: skip('on holiday');
    ${'\n    More prose.\n'.repeat(40)}`,
  'cart/ar.yaml': 'the cart: السلة\ncharges $1 for $2: تحسب $1 مقابل $2',
  'cart/de.md': '| en | de |\n| - | - |\n| the cart | der Warenkorb |\n| rests | ruht |',
  'pantry.spec.md': '# describe the pantry\n\n## it stocks crème brûlée\njs: assert(true);',
  'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
};
