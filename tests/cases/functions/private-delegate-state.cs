using Refine;

namespace Cases.Functions.PrivateDelegateState;

[Verify]
public sealed class Pager
{
    private Func<int> _size = () => 20;

    public void Fix([Positive] int size) => _size = () => size;

    public int Pages(int items) => items / _size();
}

[Verify]
public static class Discounts
{
    private static readonly Func<int, int> Half = price => price / 2;
    private static readonly Func<int, int>[] Rules = [price => price, price => price / 2];

    [return: NonNegative]
    public static int Halved([NonNegative] int price) => Half(price);

    [return: NonNegative]
    public static int Apply([NonNegative] int price, [InRange(0, 1)] int rule) => Rules[rule](price);
}
