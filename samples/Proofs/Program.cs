using Proofs;

Items items = new Item(31, new Item(4, new Item(15, new Item(9, new End()))));
Console.WriteLine($"{List(items)}sorts to {List(Sorting.Sort(items))}with a first gap of {Sorting.GapBetweenSmallest(items)}");

Formula x = new Input();
Formula formula = new Sum(new Sum(new Difference(x, x), x), new Difference(new Constant(7), new Constant(2)));
Formula optimised = Optimiser.Optimise(formula);
Console.WriteLine($"{Show(formula)} becomes {Show(optimised)}, which is {Optimiser.ValueOf(optimised, 10)} for x = 10");

static string List(Items items) => items is Item(var first, var rest) ? $"{first} {List(rest)}" : "";

static string Show(Formula formula) => formula switch
{
    Constant(var value) => $"{value}",
    Sum(var left, var right) => $"({Show(left)} + {Show(right)})",
    Difference(var left, var right) => $"({Show(left)} - {Show(right)})",
    _ => "x",
};
