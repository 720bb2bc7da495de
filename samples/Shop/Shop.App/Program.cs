using Shop.App;

var till = new Till(new MemoryWarehouse());
switch (args)
{
    case ["list"]:
        await till.ListAsync("1");
        return 0;
    case ["list", var page]:
        await till.ListAsync(page);
        return 0;
    case ["buy", _, ..]:
        await till.BuyAsync(args[1..]);
        return 0;
    default:
        Console.Error.WriteLine("Usage: list [PAGE] | buy NAME=QUANTITY...");
        return 2;
}
