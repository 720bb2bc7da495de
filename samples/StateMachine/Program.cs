using StateMachine;

var till = new Till(Credit: 0, Cans: 2);
int[] customers = [5, 2, 3, 4];
foreach (int coins in customers)
{
    (string receipt, till) = Vending.Serve(coins)(till);
    Console.WriteLine($"{coins} in: {receipt}");
}
