FROM python:3.11.14-slim-bookworm AS build
WORKDIR /source
COPY pyproject.toml constraints.txt README.md LICENSE ./
COPY contracts contracts
COPY tariffs tariffs
COPY services services
RUN python -m venv --without-pip /opt/gridsettle
RUN python -m pip --python /opt/gridsettle/bin/python install --no-cache-dir --constraint constraints.txt .

FROM python:3.11.14-slim-bookworm
COPY --from=build /opt/gridsettle /opt/gridsettle
# A new volume takes its owner from the folder that it is mounted on.
RUN useradd --uid 10001 --user-group --no-create-home gridsettle \
    && install -d -o gridsettle -g gridsettle /var/lib/gridsettle/reports /var/lib/gridsettle/archive
ENV PATH=/opt/gridsettle/bin:$PATH \
    PYTHONUNBUFFERED=1 \
    GRIDSETTLE_HTTP=0.0.0.0:6066 \
    GRIDSETTLE_REPORTS=/var/lib/gridsettle/reports \
    GRIDSETTLE_ARCHIVE=/var/lib/gridsettle/archive
USER 10001:10001
EXPOSE 6066
ENTRYPOINT ["gridsettle"]
CMD ["worker"]
