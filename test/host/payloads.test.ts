import { read, useHost, write } from "./use-host";

/** 200 cells of 30,000 bytes each are 6 MB; 150 of them are 4.5 MB. */
const texts = (rows: number, text = "x".repeat(30_000)) => new Array(rows).fill([text]);

describe("on the web", () => {
  const host = useHost({ platform: "web" });

  test("the platform is Office Online", () => {
    expect(Office.context.platform).toBe("OfficeOnline");
  });

  test("under 5 MB goes both ways", async () => {
    await write("A1:A150", texts(150));
    expect((await read("A1:A150", "values")).values).toEqual(texts(150));
  });

  test("a request over 5 MB fails unapplied", async () => {
    const code = "RequestPayloadSizeLimitExceeded";
    await expect(write("A1:A200", texts(200))).rejects.toMatchObject({ code });
    expect(host.requests[0].errorCode).toBe(code);
    expect(host.sheet("Data").values()).toEqual([]);
  });

  test("size is counted in bytes, not characters", async () => {
    await expect(write("A1:A200", texts(200, "€".repeat(10_000)))).rejects.toMatchObject({
      code: "RequestPayloadSizeLimitExceeded",
    });
  });

  test("a response over 5 MB fails", async () => {
    host.addSheet("Data", texts(200));
    await expect(read("A1:A200", "values")).rejects.toMatchObject({
      code: "ResponsePayloadSizeLimitExceeded",
    });
  });
});

describe("on the desktop", () => {
  useHost();

  test("over 5 MB goes both ways", async () => {
    await write("A1:A200", texts(200));
    expect((await read("A1:A200", "values")).values).toEqual(texts(200));
  });
});
