// Strided and blocked loops over flat buffers.
using Refine;

namespace Cases.Inference.StridesAndBlocks;

[Verify]
public static class Buffers
{
    public static void Invert([InRange(1, 4096)] int width, [InRange(1, 4096)] int height, [Refine("v.Length == width * height * 4")] byte[] pixels)
    {
        for (int y = 0; y < height; y++)
            for (int x = 0; x < width; x++)
            {
                int at = (y * width + x) * 4;
                for (int c = 0; c < 3; c++) pixels[at + c] = (byte)(255 - pixels[at + c]);
            }
    }

    public static int Unrolled(int[] items)
    {
        int sum = 0, i = 0;
        for (; i <= items.Length - 4; i += 4) sum += items[i] + items[i + 1] + items[i + 2] + items[i + 3];
        for (; i < items.Length; i++) sum += items[i];
        return sum;
    }

    public static double[] Smooth(double[] signal, [NonEmpty] double[] kernel)
    {
        if (kernel.Length > signal.Length) return [];
        var output = new double[signal.Length - kernel.Length + 1];
        for (int i = 0; i < output.Length; i++)
            for (int k = 0; k < kernel.Length; k++) output[i] += signal[i + k] * kernel[k];
        return output;
    }

    public static short[] Downsample(short[] samples, [Positive] int factor)
    {
        var output = new short[samples.Length / factor];
        for (int i = 0; i < output.Length; i++) output[i] = samples[i * factor];
        return output;
    }

    public static short[] Left(short[] stereo)
    {
        var left = new short[stereo.Length / 2];
        for (int i = 0; i < stereo.Length; i += 2) left[i / 2] = stereo[i]; //~ REF003
        return left;
    }

    public static void Xor(byte[] data, [NonEmpty] byte[] key) { for (int i = 0; i < data.Length; i++) data[i] ^= key[i % key.Length]; }

    public static void Send(Stream to, byte[] data)
    {
        int offset = 0, remaining = data.Length;
        while (remaining > 0)
        {
            int n = Math.Min(remaining, 512);
            to.Write(data, offset, n);
            offset += n;
            remaining -= n;
        }
    }

    public static int[] Grow(IEnumerable<int> source)
    {
        var buffer = new int[4];
        int count = 0;
        foreach (int item in source)
        {
            if (count == buffer.Length) Array.Resize(ref buffer, checked(count * 2));
            buffer[count++] = item;
        }
        return buffer[..count];
    }

    public static int Chain([Refine("v.Length >= 2 && v.Length < 1000")] int[] sizes)
    {
        int n = sizes.Length - 1;
        var cost = new int[n, n];
        for (int length = 2; length <= n; length++)
            for (int i = 0; i + length <= n; i++)
            {
                int j = i + length - 1;
                cost[i, j] = int.MaxValue;
                for (int k = i; k < j; k++)
                    cost[i, j] = Math.Min(cost[i, j], cost[i, k] + cost[k + 1, j] + sizes[i] * sizes[k + 1] * sizes[j + 1]);
            }
        return cost[0, n - 1];
    }
}
