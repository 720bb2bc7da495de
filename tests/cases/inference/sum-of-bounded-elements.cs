using Refine;

namespace Cases.Inference.SumOfBoundedElements;

public static class Marks
{
    [return: NonNegative]
    public static long Total([Refine("v.All(m => 0 <= m && m <= 100)")] int[] marks)
    {
        long sum = 0;
        foreach (int mark in marks) sum += mark;
        return sum;
    }

    [return: NonNegative]
    public static long Letters(string[] words)
    {
        long sum = 0;
        foreach (string word in words) sum += word.Length;
        return sum;
    }

    [return: InRange(0, 100)]
    public static int Mean([NonEmpty, Refine("v.All(m => 0 <= m && m <= 100)")] int[] marks)
    {
        long sum = 0;
        foreach (int mark in marks) sum += mark;
        return (int)(sum / marks.Length);
    }
}
